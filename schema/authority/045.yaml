# yaml-language-server: $schema=../metaschema.json
tag: "045"
label: {en: Time period of heading, fr: Période de temps de la vedette}
definition:
  en: >-
    The period that a subject heading or subdivision covers, in a form that a program can sort and
    compare. The dates of a person, body or work go in 046.
  fr: >-
    Période que couvre une vedette-matière ou une subdivision, sous une forme qu'un programme peut trier
    et comparer. Les dates d'une personne, d'une collectivité ou d'une œuvre vont en 046.
repeatable: false
indicator1:
  use: type-of-time-period
  history:
    - {year: 1979, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: time-period-code}
  "b":
    use: formatted-date
    history:
      - {year: 1979, change: new}
  "c": {use: formatted-early-date}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {indicator1: "#"}, forbid: ["b", "c"]}
  - {when: {indicator1: "0"}, count: {of: ["b", "c"], min: 1, max: 1}}
  - {when: {indicator1: "1"}, count: {of: ["b", "c"], min: 2}}
  - {when: {indicator1: "2"}, count: {of: ["b", "c"], min: 2, max: 2}}
  - {order: ["c", "b"]}
conventions: [no-punctuation]
examples:
  - "045 2#$bd1837$bd1838"
  - "045 ##$aw3w3"
