# yaml-language-server: $schema=../metaschema.json
tag: "658"
use: heading
label: {en: Index Term-Curriculum Objective, fr: Terme d'indexation--Objectif du programme d'études}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: main-curriculum-objective}
  "b": {use: subordinate-curriculum-objective}
  "c": {use: curriculum-code}
  "d": {use: correlation-factor}
  "0":
    use: authority-number
    history:
      - {year: 2023, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2023, change: new}
  "2": {use: source-of-term-or-code}
  "6": {use: linkage}
  "8": {use: field-link}
