# yaml-language-server: $schema=../metaschema.json
tag: "766"
label: {en: Secondary table information, fr: Renseignements sur la table secondaire, machine_translated: true}
definition:
  en: >-
    In the record for a table number, says whether a second table subdivides it further, and gives what a
    program needs to choose the right one.
  fr: >-
    Dans la notice d'un indice de table auxiliaire, dit si une seconde table le subdivise à son tour, et
    donne ce qu'il faut à un programme pour choisir la bonne.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Secondary table applicability
      fr: Applicabilité de la table secondaire
      machine_translated: true
    definition:
      en: a if a secondary table applies, n if none does.
      fr: a si une table secondaire s'applique, n dans le cas contraire.
    repeatable: false
  "y": {use: type-of-division}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "766 ##$aa$y10 number countries"
history:
  - {year: 2005, change: new}
