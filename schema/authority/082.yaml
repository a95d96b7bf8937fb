# yaml-language-server: $schema=../metaschema.json
tag: "082"
label: {en: Dewey Decimal call number, fr: Cote de classification décimale Dewey}
definition:
  en: >-
    The Dewey call number under which the volumes of a series are shelved together. A class number that
    merely matches the heading goes in 083.
  fr: >-
    Cote Dewey sous laquelle les volumes d'une collection sont rangés ensemble. Un indice qui correspond
    simplement à la vedette va en 083.
repeatable: true
indicator1: {use: type-of-edition}
indicator2:
  use: source-of-call-number
  codes:
    "#": {use: no-information-provided}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2": {use: edition-information}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
examples:
  - "082 04$a971.4$bC132$223$5CaQMBN"
