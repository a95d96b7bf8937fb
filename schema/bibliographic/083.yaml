# yaml-language-server: $schema=../metaschema.json
tag: "083"
label:
  en: Additional Dewey Decimal Classification Number
  fr: Indice supplémentaire de la Classification décimale Dewey
repeatable: true
indicator1: {use: type-of-dewey-edition}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "c":
    label:
      en: Classification number--Ending number of span
      fr: Indice de classification - dernier élément de la série d'indices
    repeatable: true
  "m": {use: standard-or-optional-designation}
  "q": {use: assigning-agency}
  "y": {use: table-sequence-number-in-class-numbers}
  "z": {use: dewey-table-identification}
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2": {use: edition-information}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2008, change: new}
