# yaml-language-server: $schema=../metaschema.json
tag: "070"
label:
  en: National Agricultural Library classification number
  fr: Indice de classification de la National Agricultural Library
  machine_translated: true
definition:
  en: A class number that the US National Agricultural Library has given to the resource.
  fr: Indice que la National Agricultural Library des États-Unis a attribué à la ressource.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "8": {use: field-link}
examples:
  - "070 ##$aSB457.3"
