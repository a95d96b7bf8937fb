# yaml-language-server: $schema=../metaschema.json
tag: "520"
label: {en: Description note, fr: Note de description, machine_translated: true}
definition:
  en: Says in plain prose what the resource is and does. It is usually the first thing that a reader sees.
  fr: >-
    Dit en termes simples ce qu'est la ressource et ce qu'elle fait. C'est d'ordinaire ce que l'usager lit
    en premier.
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    "#":
      definition:
        en: A catalogue may show "Description:" before the note.
        fr: "Le catalogue peut afficher « Description : » devant la note."
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Description note, fr: Note de description, machine_translated: true}
    definition:
      en: >-
        A free account of the services offered or of the organization's purpose. A list of named programs
        goes in 505.
      fr: >-
        Présentation libre des services offerts ou de la mission de l'organisme. Une liste de programmes
        nommés va en 505.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation
  - label-for-blank-indicator
examples:
  - "520 ##$aPairs adults who want to read better with volunteer tutors."
  - "520 ##$aLivre des repas chauds aux personnes en perte d'autonomie."
