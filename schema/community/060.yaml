# yaml-language-server: $schema=../metaschema.json
tag: "060"
label:
  en: National Library of Medicine Classification Number
  fr: National Library of Medicine Classification Number
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-class-number
  codes:
    "0": {en: Assigned by NLM, fr: Attribué par la NLM}
    "4": {en: Assigned by agency other than NLM, fr: Attribué par un organisme autre que la NLM}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "8": {use: field-link-and-sequence-number}
