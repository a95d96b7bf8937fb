# yaml-language-server: $schema=../metaschema.json
tag: "036"
label:
  en: Original study number for computer data files
  fr: Numéro original d'étude pour les données informatiques
definition:
  en: The number by which the makers of a data file know the study behind it, and their name.
  fr: Numéro par lequel les auteurs d'un fichier de données désignent l'étude dont il est issu, suivi de leur nom.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Original study number, fr: Numéro original d'étude}
    definition:
      en: >-
        The number that the producer gave to the study, often when the file was made. A distributor's order
        number goes in 037.
      fr: >-
        Numéro que le producteur a donné à l'étude, souvent à la création du fichier. Le numéro de commande
        d'un distributeur va en 037.
    repeatable: false
  "b": {use: source-agency-assigning-number}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The label "Original study:" is not typed; a display may add it.
      fr: "Le libellé « Étude originale : » ne se saisit pas; l'affichage peut l'ajouter."
examples:
  - "036 ##$aPLS 2023-04$bPond Life Society."
