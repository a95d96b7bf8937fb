# yaml-language-server: $schema=../metaschema.json
tag: "083"
label: {en: Dewey Decimal Classification Number, fr: Indice de la Classification décimale Dewey (CDD)}
repeatable: true
indicator1: {use: type-of-edition}
indicator2:
  use: source-of-classification-number
  history:
    - {year: 1995, change: new}
subfields:
  "a": {use: classification-number-element-single-number-or-beginning-number-of-span}
  "b": {use: classification-number-element-ending-number-of-span}
  "c": {use: explanatory-term}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table, formerly: []}
  "z":
    label: {en: Table identification-table number, fr: Numéro de la table d'identification}
    repeatable: false
  "0": {use: authority-record-control-number-or-standard-number-in-authority-082}
  "1": {use: real-world-object-uri-in-authority-082}
  "2": {use: edition-information}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
