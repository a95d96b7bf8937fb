# yaml-language-server: $schema=../metaschema.json
tag: "520"
label: {en: Description note, fr: Note de description, machine_translated: true}
definition:
  en: Says in plain prose what the resource is and does. It is usually the first thing that a reader sees.
  fr: >-
    Dit en termes simples ce qu'est la ressource et ce qu'elle fait. C'est d'ordinaire ce que l'usager lit
    en premier.
repeatable: true
indicator1: {use: optional-display-constant}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Description note, fr: Note de description, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "520 ##$aPairs adults who want to read better with volunteer tutors."
  - "520 ##$aLivre des repas chauds aux personnes en perte d'autonomie."
