# yaml-language-server: $schema=../metaschema.json
tag: "043"
label: {en: Geographic Area Code, fr: Code d'aire géographique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Geographic area code, fr: Code d'aire géographique}, repeatable: true}
  "b": {label: {en: Local GAC code, fr: Code d'aire géographique local}, repeatable: true}
  "c":
    label: {en: ISO code, fr: code ISO}
    repeatable: true
    history:
      - {year: 2001, change: new}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2": {label: {en: Source of local code, fr: Source du code local}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2020, change: changed, was: {repeatable: false}}
