# yaml-language-server: $schema=../metaschema.json
tag: "590"
label: {en: Local Note, fr: Local Note, machine_translated: true}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Local note, fr: Local note, machine_translated: true}
    repeatable: false
    formerly:
      - label: {en: Receipt date, fr: Receipt date, machine_translated: true}
        repeatable: false
        history:
          - {change: obsolete}
  "b": {label: {en: Provenance, fr: Provenance des documents}, repeatable: false}
  "d":
    label: {en: Condition of individual reels, fr: Condition of individual reels, machine_translated: true}
    repeatable: false
    formerly:
      - label: {en: Origin of safety copy, fr: Origin of safety copy, machine_translated: true}
        repeatable: false
        history:
          - {change: obsolete}
history:
  - {year: 1982, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
formerly:
  - label: {en: RECEIPT DATE NOTE, fr: RECEIPT DATE NOTE, machine_translated: true}
    history:
      - {change: obsolete}
