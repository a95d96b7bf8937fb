# yaml-language-server: $schema=../metaschema.json
tag: "310"
label: {en: Current publication frequency, fr: Périodicité courante de la publication}
definition:
  en: >-
    How often a serial now appears, or an integrating resource is now updated, in words. Earlier
    frequencies move to 321; the coded form is 008/18-19.
  fr: >-
    Rythme actuel de parution d'une publication en série ou de mise à jour d'une ressource intégratrice,
    en toutes lettres. Les périodicités antérieures passent en 321; la forme codée figure en 008/18-19.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Current publication frequency, fr: Périodicité courante de la publication}
    repeatable: false
  "b":
    label: {en: Date of current publication frequency, fr: Date de la périodicité courante de la publication}
    repeatable: false
  "0":
    use: authority-number
    repeatable: false
    history:
      - {year: 2020, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2020, change: new}
  "2":
    use: source
    history:
      - {year: 2020, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "310 ##$aQuarterly,$bspring 2019-"
  - "310 ##$aDeux fois par année"
history:
  - {year: 2020, change: changed, was: {repeatable: false}}
