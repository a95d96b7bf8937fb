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
indicator1: {use: optional-display-constant}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Currency of information note
      fr: Note sur l'actualité des renseignements
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "501 ##$a15 mars 2024."
