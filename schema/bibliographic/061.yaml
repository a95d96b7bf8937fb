# yaml-language-server: $schema=../metaschema.json
tag: "061"
label:
  en: National Library of Medicine copy statement
  fr: Mention d'exemplaire de la National Library of Medicine
definition:
  en: The call number of an extra copy or set at the National Library of Medicine, with a word on that copy.
  fr: >-
    Cote d'un exemplaire ou d'un ensemble supplémentaire de la National Library of Medicine, avec une
    précision sur cet exemplaire.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined-in-call-numbers}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "c": {use: copy-information}
  "8": {use: field-link}
examples:
  - "061 ##$aWB 100$bO82p 1892$cCopy 2."
