# yaml-language-server: $schema=../metaschema.json
tag: "052"
label: {en: Geographic Classification, fr: Code de classification géographique}
repeatable: true
indicator1:
  use: code-source
  history:
    - {year: 2000, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: area-code}
  "b": {use: subarea-code}
  "c":
    label: {en: Subject, fr: Sujet}
    history:
      - {change: obsolete, scope: maps}
  "d": {use: populated-place-name}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link}
