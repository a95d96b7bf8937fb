# yaml-language-server: $schema=../metaschema.json
tag: "080"
label:
  en: Universal Decimal Classification Number
  fr: Indice de la Classification décimale universelle (CDU)
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: universal-decimal-classification-number, repeatable: true}
  "b": {use: item-number}
  "x": {use: common-auxiliary-subdivision}
  "2": {use: edition-identifier}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
