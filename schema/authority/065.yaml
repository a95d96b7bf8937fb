# yaml-language-server: $schema=../metaschema.json
tag: "065"
label: {en: Other Classification Number, fr: Autre indice de classification}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Classification number element-single number or beginning of span
      fr: Classification number element-single number or beginning of span
      machine_translated: true
    repeatable: false
  "b": {use: classification-number-element-ending-number-of-span}
  "c": {use: explanatory-term}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "2": {use: number-source}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2002, change: new}
