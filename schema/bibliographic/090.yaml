# yaml-language-server: $schema=../metaschema.json
tag: "090"
label: {en: Local Call Number, fr: Local Call Number, machine_translated: true}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Local class number, fr: Local class number, machine_translated: true}
    repeatable: false
    formerly:
      - label: {en: Shelf location, fr: Shelf location, machine_translated: true}
        repeatable: false
        history:
          - {change: obsolete}
  "b":
    label: {en: Local Cutter number, fr: Local Cutter number, machine_translated: true}
    repeatable: false
history:
  - {year: 1982, change: obsolete}
formerly:
  - label: {en: SHELF LOCATION, fr: SHELF LOCATION, machine_translated: true}
    history:
      - {year: 1977, change: obsolete, scope: [usmarc, archives]}
