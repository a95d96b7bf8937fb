# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject added entry - Chronological term, fr: Vedette-matière - Terme chronologique}
definition:
  en: >-
    A period that the resource is about, standing as a heading by itself, as in FAST. Where a period only
    narrows another heading, it goes in that heading's $y.
  fr: >-
    Période dont traite la ressource, employée seule comme vedette, comme dans FAST. Une période qui ne
    fait que préciser une autre vedette va dans la sous-zone $y de celle-ci.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Type of date or time period, fr: Type de date ou de période, machine_translated: true}
      codes:
        "#":
          use: no-information-provided
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
        "0":
          label:
            en: Date or time period covered or depicted
            fr: Date ou période couverte ou représentée
            machine_translated: true
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
        "1":
          label:
            en: Date or time period of creation or origin
            fr: Date ou période de création ou d'origine
            machine_translated: true
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
      history:
        - {year: 2013, change: new}
        - {year: 2014, change: obsolete}
indicator2: {use: thesaurus-of-subject}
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
    use: [relationship, holds-relator]
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "648 #7$a1837-1838$2fast"
history:
  - {year: 2002, change: new}
