# yaml-language-server: $schema=../metaschema.json
tag: "764"
label: {en: Rule identification, fr: Identification de la règle}
definition:
  en: >-
    Says which rule of arithmetic a program must follow to combine a table number with a schedule number,
    in a scheme that has several.
  fr: >-
    Indique quelle règle de calcul un programme doit suivre pour combiner un indice de table auxiliaire et
    un indice des tables générales, dans un système qui en compte plusieurs.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Rule number, fr: Numéro de la règle}, repeatable: false}
  "i": {use: explanatory-text}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "764 ##$a1$iAjouter l'indice de la table au premier indice de la tranche"
