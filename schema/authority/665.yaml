# yaml-language-server: $schema=../metaschema.json
tag: "665"
label: {en: History Reference, fr: Renvoi historique}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: History reference, fr: Renvoi historique}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
