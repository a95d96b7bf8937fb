# yaml-language-server: $schema=../metaschema.json
tag: "084"
label: {en: Other Classification Number, fr: Autres indices de classification}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "q":
    use: assigning-agency
    history:
      - {year: 2011, change: new}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2": {use: number-source}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
