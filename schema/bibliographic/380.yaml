# yaml-language-server: $schema=../metaschema.json
tag: "380"
label: {en: Form of Work, fr: Genre de l'œuvre}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Form of work, fr: Genre de l'œuvre}, repeatable: true}
  "0": {use: authority-number-redefined}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2010, change: new}
