# yaml-language-server: $schema=../metaschema.json
tag: "321"
label: {en: Former publication frequency, fr: Périodicité antérieure de la publication}
definition:
  en: >-
    How often the resource used to appear, and during which years. It is used only beside a 310, which
    gives the present frequency.
  fr: >-
    Rythme auquel la ressource paraissait auparavant, et pendant quelles années. Cette zone ne s'emploie
    qu'avec une zone 310, qui donne la périodicité actuelle.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Former publication frequency, fr: Périodicité antérieure de la publication}
    repeatable: false
  "b":
    label:
      en: Dates of former publication frequency
      fr: Dates de la périodicité antérieure de la publication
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
  - "321 ##$aMensuel,$b2004-2018"
