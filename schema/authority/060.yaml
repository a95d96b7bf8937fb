# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine Call Number, fr: Cote de la National Library of Medicine (NLM)}
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-call-number
  codes:
    "0": {en: Assigned by NLM, fr: Attribué par la NLM}
    "4": {en: Assigned by agency other than NLM, fr: Attribué par un organisme autre que la NLM}
  formerly: []
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-dates-to-which-call-number-applies}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
