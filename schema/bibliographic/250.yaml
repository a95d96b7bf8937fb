# yaml-language-server: $schema=../metaschema.json
tag: "250"
label: {en: Edition Statement, fr: Mention d'édition}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Edition statement, fr: Mention d'édition}, repeatable: false}
  "b": {label: {en: Remainder of edition statement, fr: Reste de la mention d'édition}, repeatable: false}
  "3":
    use: materials-specified
    history:
      - {year: 2013, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2013, change: changed, was: {repeatable: false}}
