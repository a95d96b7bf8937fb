# yaml-language-server: $schema=../metaschema.json
tag: "353"
label: {en: Supplementary Content Characteristics, fr: Caractéristiques du matériel supplémentaire}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Supplementary content term, fr: Terme relatif au matériel supplémentaire}
    repeatable: true
  "b":
    label: {en: Supplementary content code, fr: Code relatif au matériel supplémentaire}
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2021, change: new}
