# yaml-language-server: $schema=../metaschema.json
tag: "058"
label:
  en: OTHER GEOGRAPHIC CLASSIFICATION CODE
  fr: OTHER GEOGRAPHIC CLASSIFICATION CODE
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: geographic-classification-area-code}
  "b": {use: geographic-classification-subarea-code}
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {change: obsolete}
