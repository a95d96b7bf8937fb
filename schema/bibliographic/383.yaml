# yaml-language-server: $schema=../metaschema.json
tag: "383"
label:
  en: Numeric designation of musical work or expression
  fr: Désignation numérique d'une œuvre ou d'une expression musicale
  machine_translated: true
definition:
  en: >-
    The numbers by which a piece of music is known: its place in a series, its opus number, or its number
    in a thematic catalogue. A publisher's number goes in 028.
  fr: >-
    Numéros sous lesquels une pièce musicale est connue : numéro d'ordre, numéro d'opus ou numéro dans un
    catalogue thématique. Le numéro d'éditeur va en 028.
repeatable: true
indicator1:
  label: {en: Type of entity, fr: Type d'entité}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2024, change: new, inferred: true}
    "0":
      label: {en: Work, fr: Œuvre, machine_translated: true}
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
examples:
  - "383 ##$ano. 6$bop. 68"
  - "383 ##$cBWV 988$dBWV$2mlati"
history:
  - {year: 2010, change: new}
  - year: 2024
    change: renamed
    was:
      label:
        en: Numeric designation of musical work
        fr: Désignation numérique d'une œuvre musicale
        machine_translated: true
    inferred: true
