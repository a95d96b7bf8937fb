# yaml-language-server: $schema=../metaschema.json
tag: "090"
label: {en: Local Call Number, fr: Local Call Number, machine_translated: true}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d":
    label:
      en: Volume/dates to which call number applies
      fr: Volume/dates to which call number applies
      machine_translated: true
    repeatable: false
history:
  - {year: 1982, change: obsolete}
