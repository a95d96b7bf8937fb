# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject Added Entry-Chronological Term, fr: Vedette-matière--Terme chronologique}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Type of date or time period, fr: Type of date or time period, machine_translated: true}
      codes:
        "#":
          use: no-information-provided
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
        "0":
          label:
            en: Date or time period covered or depicted
            fr: Date or time period covered or depicted
            machine_translated: true
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
        "1":
          label:
            en: Date or time period of creation or origin
            fr: Date or time period of creation or origin
            machine_translated: true
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
      history:
        - {year: 2013, change: new}
        - {year: 2014, change: obsolete}
indicator2: {use: thesaurus}
subfields:
  "a": {use: chronological-term}
  "e":
    use: relator-term
    history:
      - {year: 2024, change: new, inferred: true}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4":
    use: relationship
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2002, change: new}
