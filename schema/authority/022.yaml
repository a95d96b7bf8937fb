# yaml-language-server: $schema=../metaschema.json
tag: "022"
label:
  en: International Standard Serial Number
  fr: Numéro international normalisé des publications en série
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: international-standard-serial-number}
  "l": {use: issn-l}
  "m": {use: canceled-issn-l}
  "y": {use: incorrect-issn}
  "z": {use: canceled-issn}
  "0":
    use: authority-record-control-number-or-standard-number
    repeatable: false
    history:
      - {year: 2021, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
