# yaml-language-server: $schema=../metaschema.json
tag: "546"
label: {en: Language Note, fr: Note sur les langues}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Language note, fr: Note sur les langues}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
