# yaml-language-server: $schema=../metaschema.json
tag: "321"
label: {en: Former publication frequency, fr: Périodicité antérieure de la publication}
definition:
  en: >-
    How often the resource used to appear or be updated, and when. It is used only beside a 310, which gives the
    present frequency.
  fr: >-
    Rythme auquel la ressource paraissait ou était mise à jour auparavant, et à quelle époque. Cette zone ne
    s'emploie qu'avec une zone 310, qui donne la périodicité actuelle.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Former publication frequency, fr: Périodicité antérieure de la publication}
    definition:
      en: >-
        How often it once appeared or was updated, without dates. If there have been more than three
        frequencies, a phrase such as "Frequency varies" may cover them all.
      fr: >-
        Rythme antérieur de parution ou de mise à jour, sans les dates. S'il y en a eu plus de trois, une
        formule comme « La périodicité varie » peut les couvrir tous.
    repeatable: false
  "b":
    label:
      en: Dates of former publication frequency
      fr: Dates de la périodicité antérieure de la publication
    definition:
      en: The period during which that frequency held, or the whole span over which it varied.
      fr: Période pendant laquelle cette périodicité a valu, ou toute celle où elle a varié.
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
conventions:
  - no-final-period
  - comma-before-frequency-dates
  - provisional-frequency-dates
  - label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: Several former frequencies usually run from the oldest to the most recent.
      fr: Plusieurs périodicités antérieures vont d'ordinaire de la plus ancienne à la plus récente.
examples:
  - fields: ["321 ##$aMensuel,$b2004-2018", "310 ##$aTrimestriel,$b2019-"]
    lang: fr
