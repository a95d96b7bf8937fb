# yaml-language-server: $schema=../metaschema.json
tag: "500"
label: {en: General Note, fr: Note générale}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: general-note}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
