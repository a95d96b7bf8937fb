# yaml-language-server: $schema=../metaschema.json
tag: "381"
label:
  en: Other Distinguishing Characteristics of Work or Expression
  fr: AUTRES CARACTÉRISTIQUES D'UNE ŒUVRE OU EXPRESSION
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Other distinguishing characteristic, fr: Autres caractéristiques distinctes}
    repeatable: true
  "i":
    use: relationship-information
    history:
      - {year: 2025, change: new, inferred: true}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-redefined}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "4":
    use: relationship
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2010, change: new}
