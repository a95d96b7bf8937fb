# yaml-language-server: $schema=../metaschema.json
tag: "073"
label: {en: Subdivision Usage, fr: Usage de la subdivision}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Subdivision usage, fr: Usage de la subdivision}, repeatable: true}
  "z": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
