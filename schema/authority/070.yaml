# yaml-language-server: $schema=../metaschema.json
tag: "070"
label: {en: National Agricultural Library call number, fr: Cote de la National Agricultural Library (NAL)}
definition:
  en: >-
    The call number under which the US National Agricultural Library shelves the volumes of a series
    together. No other library's numbers go here.
  fr: >-
    Cote sous laquelle la National Agricultural Library des États-Unis range ensemble les volumes d'une
    collection. Les cotes des autres bibliothèques n'y figurent pas.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "070 ##$aS21$b.A74"
