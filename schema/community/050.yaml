# yaml-language-server: $schema=../metaschema.json
tag: "050"
label:
  en: Library of Congress Classification Number
  fr: Library of Congress Classification Number
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-class-number}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
