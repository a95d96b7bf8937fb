# yaml-language-server: $schema=../metaschema.json
tag: "336"
label: {en: Content Type, fr: TYPE DE CONTENU}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Content type term, fr: Type de contenu}, repeatable: true}
  "b": {label: {en: Content type code, fr: Code du type de contenu}, repeatable: true}
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2009, change: new}
