# yaml-language-server: $schema=../metaschema.json
tag: "337"
label: {en: Media Type, fr: Types de média}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Media type term, fr: Genre de média}, repeatable: true}
  "b": {label: {en: Media type code, fr: Code du genre de média}, repeatable: true}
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
