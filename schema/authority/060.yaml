# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine call number, fr: Cote de la National Library of Medicine (NLM)}
definition:
  en: >-
    The call number, in the National Library of Medicine scheme, under which the volumes of a series are
    shelved together.
  fr: >-
    Cote, selon la classification de la National Library of Medicine, sous laquelle les volumes d'une
    collection sont rangés ensemble.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-nlm-number}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "060 #4$aW1$bCA624$5CaQMM"
