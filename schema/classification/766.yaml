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
      en: A code, such as a if a secondary table subdivides the number in 153 and n if none does.
      fr: Code, par exemple a si une table secondaire subdivise l'indice de la zone 153 et n dans le cas contraire.
    repeatable: false
  "y":
    use: type-of-division
    definition:
      en: >-
        The kind of entity that the caption in 153 names. Its words match a 763 $y in the schedule record,
        which tells a program what table to apply.
      fr: >-
        Genre d'entité que nomme le libellé de la zone 153. Ses mots sont ceux d'une sous-zone 763 $y de la
        notice des tables générales, ce qui indique à un programme la table à appliquer.
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "766 ##$aa$y10 number countries"
history:
  - {year: 2005, change: new}
