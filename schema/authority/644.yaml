# yaml-language-server: $schema=../metaschema.json
tag: "644"
label: {en: Series analysis practice, fr: Usage en matière d'analyse de collection}
definition:
  en: Whether a library makes a separate bibliographic record for all, some or none of the volumes of the series.
  fr: >-
    Indique si une bibliothèque rédige une notice bibliographique distincte pour tous les volumes de la
    collection, pour certains ou pour aucun.
repeatable: true
indicator1: {use: undefined-in-series-treatment}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series analysis practice, fr: Usage en matière d'analyse de collection}
    definition:
      en: f if every volume gets a record, p if only some do, n if none does.
      fr: f si chaque volume a sa notice, p si certains seulement en ont une, n si aucun n'en a.
    repeatable: false
    codes:
      "f": {en: Analyzed in full, fr: Analysée en entier, machine_translated: true}
      "n": {en: Not analyzed, fr: Non analysée, machine_translated: true}
      "p": {en: Analyzed in part, fr: Analysée en partie, machine_translated: true}
  "b":
    label: {en: Exceptions to analysis practice, fr: Exceptions à l'usage en matière d'analyse de collection}
    definition:
      en: The volumes to which the code in $a does not apply. What is done with them may be given in another 644.
      fr: >-
        Volumes auxquels le code de la sous-zone $a ne s'applique pas. Leur traitement peut faire l'objet
        d'une autre zone 644.
    repeatable: false
  "d":
    label:
      en: Volumes/dates to which analysis practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière d'analyse de collection
    definition:
      en: The part of the series that is treated as $a says. Leave it out when all of it is.
      fr: Partie de la collection qui est traitée comme l'indique $a. On l'omet si toute la collection l'est.
    repeatable: false
  "5": {use: institution-or-copy}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - practice-code-in-lowercase
  - practice-shown-in-words
  - no-period-added
  - space-before-volume-number
  - current-practice-first
  - applies-to-shown-before-volumes
  - parentheses-shown-around-institution
examples:
  - "644 ##$af$5CaQMBN"
