# yaml-language-server: $schema=../metaschema.json
tag: "501"
label:
  en: Currency of information note
  fr: Note sur l'actualité des renseignements
  machine_translated: true
definition:
  en: >-
    When the information in the record was last known to be right, which may differ from when the record
    was last saved (005).
  fr: >-
    Dernière date à laquelle les renseignements de la notice étaient exacts, qui peut différer de celle de
    son dernier enregistrement (005).
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    "#":
      definition:
        en: A catalogue may show "Information current as of:" before the note.
        fr: "Le catalogue peut afficher « Renseignements à jour au : » devant la note."
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Currency of information note
      fr: Note sur l'actualité des renseignements
      machine_translated: true
    definition:
      en: The date at which the information was up to date, in any wording.
      fr: Date à laquelle les renseignements étaient à jour, sous une forme libre.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation
  - label-for-blank-indicator
examples:
  - "501 ##$a15 mars 2024."
