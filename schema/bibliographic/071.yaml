# yaml-language-server: $schema=../metaschema.json
tag: "071"
label:
  en: National Agricultural Library copy statement
  fr: Mention d'exemplaire de la National Agricultural Library
definition:
  en: The call number of an extra copy or set at the National Agricultural Library, with a word on that copy.
  fr: >-
    Cote d'un exemplaire ou d'un ensemble supplémentaire de la National Agricultural Library, avec une précision sur
    cet exemplaire.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined-in-call-numbers}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "c": {use: copy-information, repeatable: true}
  "8": {use: field-link}
examples:
  - "071 ##$aSB239.M3$bM37 2021$cCopy 2."
