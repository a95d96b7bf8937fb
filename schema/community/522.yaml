# yaml-language-server: $schema=../metaschema.json
tag: "522"
use: bibliographic/522
definition:
  en: The area tied to the resource, usually the one that it serves, in words. Fields 043 and 052 give it in code.
  fr: >-
    Territoire lié à la ressource, d'ordinaire celui qu'elle dessert, en toutes lettres. Les zones 043 et 052
    le donnent sous forme codée.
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
      en: The neighbourhoods, towns or regions concerned, such as those that a service covers.
      fr: Quartiers, villes ou régions en cause, par exemple ceux que couvre un service.
conventions:
  - without: [label-from-first-indicator]
  - label-for-blank-indicator
examples:
  - "522 ##$aBas-Saint-Laurent et Gaspésie."
