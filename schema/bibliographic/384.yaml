# yaml-language-server: $schema=../metaschema.json
tag: "384"
label: {en: Key, fr: Tonalité}
repeatable: true
indicator1:
  label: {en: Key type, fr: Key type, machine_translated: true}
  codes:
    "#":
      en: Relationship to original unknown
      fr: Relationship to original unknown
      machine_translated: true
    "0": {en: Original key, fr: Original key, machine_translated: true}
    "1": {en: Transposed key, fr: Transposed key, machine_translated: true}
    "2":
      label:
        en: Key of representative expression
        fr: Key of representative expression
        machine_translated: true
      history:
        - {year: 2022, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Key, fr: Tonalité}, repeatable: false}
  "0":
    use: authority-number
    history:
      - {year: 2020, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2020, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2010, change: new}
  - {year: 2017, change: changed, was: {repeatable: false}}
