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
  "a": {label: {en: Original study number, fr: Numéro original d'étude}, repeatable: false}
  "b": {use: source-agency-assigning-number}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "036 ##$aPLS 2023-04$bPond Life Society."
