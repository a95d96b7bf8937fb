# yaml-language-server: $schema=../metaschema.json
tag: "381"
label:
  en: Other distinguishing characteristics of work or expression
  fr: Autres caractéristiques distinctives de l'œuvre ou de l'expression
  machine_translated: true
definition:
  en: >-
    Whatever else tells this work or expression from a similar one and has no field of its own, such as
    the name of a version or an issuing body.
  fr: >-
    Tout autre trait qui distingue l'œuvre ou l'expression d'une autre semblable et qui n'a pas de zone
    propre, comme le nom d'une version ou d'un organisme de publication.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Other distinguishing characteristic
      fr: Autre caractéristique distinctive
      machine_translated: true
    definition:
      en: >-
        A word or name that sets this work or expression apart, such as an issuing body, a version, a place or
        "arranged".
      fr: >-
        Mot ou nom qui distingue cette œuvre ou cette expression, comme un organisme de publication, une
        version, un lieu ou « arrangé ».
    repeatable: true
  "i":
    use: relationship-information
    history:
      - {year: 2025, change: new, inferred: true}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "4":
    use: relationship
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "381 ##$aSecond quarto"
history:
  - {year: 2010, change: new}
