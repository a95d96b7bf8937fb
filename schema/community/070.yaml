# yaml-language-server: $schema=../metaschema.json
tag: "070"
label:
  en: National Agricultural Library Classification Number
  fr: National Agricultural Library Classification Number
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "8": {use: field-link-and-sequence-number}
