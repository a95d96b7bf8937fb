# yaml-language-server: $schema=../metaschema.json
tag: "383"
label: {en: Numeric Designation of Musical Work or Expression, fr: NUMÉRO D'IDENTIFICATION DE L'ŒUVRE}
repeatable: true
indicator1:
  label: {en: Type of entity, fr: Type d'entité}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2024, change: new, inferred: true}
    "0":
      label: {en: Work, fr: Work, machine_translated: true}
      history:
        - {year: 2024, change: new, inferred: true}
    "1":
      label: {en: Expression, fr: Expression, machine_translated: true}
      history:
        - {year: 2024, change: new, inferred: true}
  history:
    - {year: 2024, change: new, inferred: true}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Serial number, fr: Numéro de série}, repeatable: true}
  "b": {label: {en: Opus number, fr: Numéro d'opus}, repeatable: true}
  "c": {label: {en: Thematic index number, fr: Numéro d'index thématique}, repeatable: true}
  "d":
    label: {en: Thematic index code, fr: Code d'index thématique}
    repeatable: false
    history:
      - {year: 2011, change: new}
  "e":
    label: {en: Publisher associated with opus number, fr: Éditeur associé à un numéro d'opus}
    repeatable: false
    history:
      - {year: 2011, change: new}
  "2":
    use: source
    history:
      - {year: 2011, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2010, change: new}
  - year: 2024
    change: renamed
    was:
      label:
        en: Numeric Designation of Musical Work
        fr: Numeric Designation of Musical Work
        machine_translated: true
    inferred: true
