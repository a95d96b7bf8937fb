# yaml-language-server: $schema=../metaschema.json
tag: "084"
label: {en: Other classification number, fr: Autre indice de classification}
definition:
  en: A class number from a scheme that has no field of its own; $2 names the scheme.
  fr: Indice tiré d'un système qui n'a pas de zone propre et que nomme la sous-zone $2.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: classification-number
    definition:
      en: The number, as the scheme in $2 writes it. A scheme that has no source code cannot be used here.
      fr: Indice, tel que l'écrit le système nommé en $2. Un système sans code source ne peut s'employer ici.
  "2": {use: number-source, required: true, codelist: [classification-sources, subject-category-sources]}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-scheme-is-named}
conventions:
  - no-period-added
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Letters take the case that the scheme gives them, most often capitals.
      fr: Les lettres prennent la casse que leur donne le système, le plus souvent la majuscule.
examples:
  - "084 ##$aGAM001030$2bisacsh"
