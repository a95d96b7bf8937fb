# yaml-language-server: $schema=../metaschema.json
tag: "581"
label: {en: Publications note, fr: Note sur les publications, machine_translated: true}
definition:
  en: Newsletters, reports and other publications that the resource issues. Field 730 makes their titles searchable.
  fr: Bulletins, rapports et autres publications de la ressource. La zone 730 rend leurs titres repérables.
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    "#":
      definition:
        en: A catalogue may show "Publications:" before the note.
        fr: "Le catalogue peut afficher « Publications : » devant la note."
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Publications note, fr: Note sur les publications, machine_translated: true}
    definition:
      en: The titles that the entity publishes, or a general account of them.
      fr: Titres que publie l'entité, ou présentation générale de ceux-ci.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation
  - label-for-blank-indicator
examples:
  - "581 ##$aL'écho du quartier (trimestriel)."
