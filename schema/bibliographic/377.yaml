# yaml-language-server: $schema=../metaschema.json
tag: "377"
label: {en: Associated Language, fr: Langue associé}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-language-code}
subfields:
  "a": {use: language-code}
  "l": {label: {en: Language term, fr: Nom de la langue}, repeatable: true}
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2011, change: new}
