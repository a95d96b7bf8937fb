# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine Call Number, fr: Cote de la National Library of Medicine (NLM)}
definition:
  en: >-
    The call number, in the National Library of Medicine scheme, under which the volumes of a series are
    shelved together.
  fr: >-
    Cote, selon la classification de la National Library of Medicine, sous laquelle les volumes d'une
    collection sont rangés ensemble.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-call-number}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-dates-to-which-call-number-applies}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
examples:
  - "060 #4$aW1$bCA624$5CaQMM"
