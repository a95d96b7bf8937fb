# yaml-language-server: $schema=../metaschema.json
tag: "590"
label: {en: Local note, fr: Note locale, machine_translated: true}
definition:
  en: >-
    Once defined for a local note or a film's receipt date; the tag is now left to each library, and is
    widely used for notes on its own copy.
  fr: >-
    Autrefois définie pour une note locale ou la date de réception d'un film; l'étiquette est maintenant
    laissée à chaque bibliothèque, qui y note souvent les particularités de son exemplaire.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Local note, fr: Note locale, machine_translated: true}
    repeatable: false
    formerly:
      - label: {en: Receipt date, fr: Date de réception, machine_translated: true}
        repeatable: false
        history:
          - {change: obsolete}
  "b": {label: {en: Provenance, fr: Provenance des documents}, repeatable: false}
  "d":
    label: {en: Condition of individual reels, fr: État de chaque bobine, machine_translated: true}
    repeatable: false
    formerly:
      - label: {en: Origin of safety copy, fr: Origine de la copie de sécurité, machine_translated: true}
        repeatable: false
        history:
          - {change: obsolete}
examples:
  - "590 ##$aLibrary's copy lacks the folded map."
history:
  - {year: 1982, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
formerly:
  - label: {en: Receipt date note, fr: Note sur la date de réception, machine_translated: true}
    history:
      - {change: obsolete}
