# yaml-language-server: $schema=../metaschema.json
tag: "764"
label: {en: Rule identification, fr: Identification de la règle}
definition:
  en: >-
    Says which rule a program must follow to combine a table number with a schedule number, in a scheme that
    has several.
  fr: >-
    Indique quelle règle un programme doit suivre pour combiner un indice de table auxiliaire et un indice des
    tables générales, dans un système qui en compte plusieurs.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Rule number, fr: Numéro de la règle}
    definition:
      en: The identifier by which a program knows which steps to follow. It is given in the first record of the table.
      fr: Identifiant qui indique à un programme les étapes à suivre. On le donne dans la première notice de la table.
    repeatable: false
  "i":
    use: explanatory-text
    definition:
      en: The steps of the rule, written out in words.
      fr: Étapes de la règle, rédigées en toutes lettres.
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - fields: "764 ##$a1$iAjouter l'indice de la table au premier indice de la séquence"
    lang: fr
