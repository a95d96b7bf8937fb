# yaml-language-server: $schema=../metaschema.json
tag: "338"
label: {en: Carrier Type, fr: TYPE DE SUPPORT}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Carrier type term, fr: Genre de support}, repeatable: true}
  "b": {label: {en: Carrier type code, fr: Code du type de support}, repeatable: true}
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2009, change: new}
