# yaml-language-server: $schema=../metaschema.json
tag: "646"
label: {en: Series classification practice, fr: Usage en matière de classification de collection}
definition:
  en: >-
    Whether a library keeps the volumes of the series together on the shelf, classes them with another series,
    or classes each by its own subject.
  fr: >-
    Indique si une bibliothèque garde ensemble les volumes de la collection, les classe avec une autre
    collection ou classe chacun selon son sujet.
repeatable: true
indicator1: {use: undefined-in-series-treatment}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series classification practice, fr: Usage en matière de classification de collection}
    definition:
      en: c for classed together, m for classed with a main or other series, s for classed separately.
      fr: >-
        c pour un classement groupé, m pour un classement avec la collection principale ou une autre, s
        pour un classement séparé.
    repeatable: false
    codes:
      "c":
        label:
          en: Volumes are classified as a collection
          fr: Volumes classés ensemble comme une collection
          machine_translated: true
        definition:
          en: The volumes stand together under one call number, given in a field such as 050 or 082.
          fr: Les volumes sont réunis sous une même cote, donnée dans une zone comme 050 ou 082.
      "m":
        label:
          en: Volumes are classified with main or other series
          fr: Volumes classés avec la collection principale ou une autre collection
          machine_translated: true
        definition:
          en: The volumes take the call number of another series, such as the one of which this is a subseries.
          fr: >-
            Les volumes prennent la cote d'une autre collection, par exemple celle dont celle-ci est une
            sous-collection.
      "s":
        label: {en: Volumes are classified separately, fr: Volumes classés séparément, machine_translated: true}
        definition:
          en: Each volume gets the number of its own subject.
          fr: Chaque volume reçoit l'indice de son propre sujet.
  "d":
    label:
      en: Volumes/dates to which classification practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière de classification
    definition:
      en: The part of the series that is treated as $a says. Leave it out when all of it is.
      fr: Partie de la collection qui est traitée comme l'indique $a. On l'omet si toute la collection l'est.
    repeatable: false
  "5": {use: institution}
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
  - "646 ##$as$5CaQMBN"
