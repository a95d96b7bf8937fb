# yaml-language-server: $schema=../metaschema.json
tag: "514"
label: {en: Data quality note, fr: Note sur la qualité des données}
definition:
  en: >-
    How far a data set, usually geographic, can be trusted: its accuracy, consistency and completeness,
    and how much of an image is hidden by cloud.
  fr: >-
    Degré de fiabilité d'un jeu de données, généralement géographiques : exactitude, cohérence,
    exhaustivité et part de l'image cachée par les nuages.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Attribute accuracy report, fr: Rapport sur l'exactitude des caractéristiques}
    repeatable: false
  "b": {label: {en: Attribute accuracy value, fr: Valeur d'exactitude des caractéristiques}, repeatable: true}
  "c":
    label: {en: Attribute accuracy explanation, fr: Explication de l'exactitude des caractéristiques}
    repeatable: true
  "d": {label: {en: Logical consistency report, fr: Rapport sur la cohérence logique}, repeatable: false}
  "e": {label: {en: Completeness report, fr: Rapport sur l'intégralité}, repeatable: false}
  "f":
    label: {en: Horizontal position accuracy report, fr: Rapport sur l'exactitude de position horizontale}
    repeatable: false
  "g":
    label: {en: Horizontal position accuracy value, fr: Valeur d'exactitude de position horizontale}
    repeatable: true
  "h":
    label:
      en: Horizontal position accuracy explanation
      fr: Explication de l'exactitude de position horizontale
    repeatable: true
  "i":
    label: {en: Vertical positional accuracy report, fr: Rapport sur l'exactitude de position verticale}
    repeatable: false
  "j":
    label: {en: Vertical positional accuracy value, fr: Valeur d'exactitude de position verticale}
    repeatable: true
  "k":
    label:
      en: Vertical positional accuracy explanation
      fr: Explication de l'exactitude de position verticale
    repeatable: true
  "m": {label: {en: Cloud cover, fr: Couverture nuageuse}, repeatable: false}
  "u": {use: uri-in-notes}
  "z":
    label: {en: Display note, fr: Note d'affichage, machine_translated: true}
    repeatable: true
    history:
      - {year: 2000, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "514 ##$ePonds under 0.1 hectare are omitted.$fShorelines checked by ground survey.$g2 metres."
