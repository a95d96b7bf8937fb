# yaml-language-server: $schema=../metaschema.json
tag: "522"
use: bibliographic/522
definition:
  en: The area served, in words. Fields 043 and 052 give it in code.
  fr: Territoire desservi, en toutes lettres. Les zones 043 et 052 le donnent sous forme codée.
repeatable: false
indicator1:
  codes:
    "#":
      label: {en: No information provided, fr: Aucune information fournie}
      definition:
        en: A catalogue may show "Area served:" before the note.
        fr: "Le catalogue peut afficher « Territoire desservi : » devant la note."
subfields:
  "a":
    label: {en: Geographic area note, fr: Note sur l'aire géographique, machine_translated: true}
    definition:
      en: The neighbourhoods, towns or regions that the service covers.
      fr: Quartiers, villes ou régions que couvre le service.
conventions:
  - without: [label-from-first-indicator]
  - label-for-blank-indicator
examples:
  - "522 ##$aBas-Saint-Laurent et Gaspésie."
