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
  "a": {use: classification-number}
  "2": {use: number-source, required: true, codelist: [classification-sources, subject-category-sources]}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "084 ##$aGAM001030$2bisacsh"
