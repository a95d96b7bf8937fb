# yaml-language-server: $schema=../metaschema.json
tag: "048"
label: {en: Number of Musical Instruments or Voices Code, fr: Code relatif au nombre d'instruments et de voix}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Relationship of performer to work
        fr: Relationship of performer to work
        machine_translated: true
      history:
        - {year: 1981, change: obsolete, scope: music}
indicator2:
  label: {en: Source of code, fr: Source du code}
  codes:
    "#": {en: MARC code, fr: Code MARC}
    "7": {use: source-in-subfield-2}
  history:
    - {year: 2005, change: new}
subfields:
  "a": {label: {en: Performer or ensemble, fr: Interprète ou ensemble}, repeatable: true}
  "b": {label: {en: Soloist, fr: Soliste}, repeatable: true}
  "2":
    use: source-of-code
    history:
      - {year: 2005, change: new}
  "8": {use: field-link}
