# yaml-language-server: $schema=../metaschema.json
tag: "514"
label: {en: Data quality note, fr: Note sur la qualité des données}
definition:
  en: >-
    How far a data set, geographic or other, can be trusted: its accuracy, consistency and completeness, and how
    much of an image is hidden by cloud.
  fr: >-
    Degré de fiabilité d'un jeu de données, géographiques ou autres : exactitude, cohérence, exhaustivité et part de
    l'image cachée par les nuages.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Attribute accuracy report, fr: Rapport sur l'exactitude des caractéristiques}
    definition:
      en: An account of how correctly features were identified and given their values, with any tests made.
      fr: >-
        Exposé sur la justesse avec laquelle les entités ont été reconnues et ont reçu leurs valeurs, avec
        les tests effectués s'il y a lieu.
    repeatable: false
  "b":
    label: {en: Attribute accuracy value, fr: Valeur d'exactitude des caractéristiques}
    definition:
      en: An estimate, such as a percentage, of how correct the features and their values are.
      fr: Estimation, en pourcentage par exemple, de la justesse des entités et de leurs valeurs.
    repeatable: true
  "c":
    label: {en: Attribute accuracy explanation, fr: Explication de l'exactitude des caractéristiques}
    definition:
      en: What the measure of accuracy in $b means.
      fr: Ce que signifie la mesure d'exactitude donnée en $b.
    repeatable: true
  "d":
    label: {en: Logical consistency report, fr: Rapport sur la cohérence logique}
    definition:
      en: How faithfully the relationships within the data hold, and how that was tested.
      fr: Mesure dans laquelle les relations entre les données sont respectées, et tests qui l'ont vérifié.
    repeatable: false
  "e":
    label: {en: Completeness report, fr: Rapport sur l'intégralité}
    definition:
      en: What was left out or simplified, and by what criteria and definitions the data was chosen.
      fr: Ce qui a été omis ou simplifié, et critères et définitions qui ont guidé le choix des données.
    repeatable: false
  "f":
    label: {en: Horizontal position accuracy report, fr: Rapport sur l'exactitude de position horizontale}
    definition:
      en: An account of how exact the horizontal coordinates are, and of the tests made.
      fr: Exposé sur l'exactitude des coordonnées horizontales et sur les tests effectués.
    repeatable: false
  "g":
    label: {en: Horizontal position accuracy value, fr: Valeur d'exactitude de position horizontale}
    definition:
      en: The estimated accuracy of horizontal positions, in metres on the ground.
      fr: Exactitude estimée des positions horizontales, en mètres sur le terrain.
    repeatable: true
  "h":
    label:
      en: Horizontal position accuracy explanation
      fr: Explication de l'exactitude de position horizontale
    definition:
      en: What the measure of accuracy in $g means.
      fr: Ce que signifie la mesure d'exactitude donnée en $g.
    repeatable: true
  "i":
    label: {en: Vertical positional accuracy report, fr: Rapport sur l'exactitude de position verticale}
    definition:
      en: An account of how exact the heights or depths are, and of the tests made.
      fr: Exposé sur l'exactitude des altitudes ou des profondeurs et sur les tests effectués.
    repeatable: false
  "j":
    label: {en: Vertical positional accuracy value, fr: Valeur d'exactitude de position verticale}
    definition:
      en: The estimated accuracy of heights or depths, in metres.
      fr: Exactitude estimée des altitudes ou des profondeurs, en mètres.
    repeatable: true
  "k":
    label:
      en: Vertical positional accuracy explanation
      fr: Explication de l'exactitude de position verticale
    definition:
      en: What the measure of accuracy in $j means.
      fr: Ce que signifie la mesure d'exactitude donnée en $j.
    repeatable: true
  "m":
    label: {en: Cloud cover, fr: Couverture nuageuse}
    definition:
      en: The percentage of the area that clouds hide.
      fr: Pourcentage de la superficie que cachent les nuages.
    repeatable: false
  "u": {use: uri-in-notes}
  "z":
    label: {en: Display note, fr: Note d'affichage, machine_translated: true}
    definition:
      en: Words to lead into the rest of the field, where they are needed.
      fr: Mots qui introduisent le reste de la zone, au besoin.
    repeatable: true
    history:
      - {year: 2000, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "514 ##$ePonds under 0.1 hectare are omitted.$fShorelines checked by ground survey.$g2 metres."
