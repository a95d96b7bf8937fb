# yaml-language-server: $schema=../metaschema.json
tag: "086"
label: {en: Government Document Classification Number, fr: Indice de classification du document officiel}
repeatable: true
indicator1:
  use: number-source
  formerly:
    - label: {en: Government jurisdiction, fr: Government jurisdiction, machine_translated: true}
      codes:
        "#": {use: undefined}
      history:
        - {change: obsolete}
indicator2:
  use: undefined
  formerly:
    - label: {en: Printing Agency, fr: Printing Agency, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
subfields:
  "a": {use: classification-number, repeatable: false}
  "z":
    label: {en: Canceled/invalid classification number, fr: Indice de classification annulé/invalide}
    repeatable: true
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: number-source
    history:
      - {year: 1981, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
