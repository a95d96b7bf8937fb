# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special coded dates, fr: Dates spéciales codées}
definition:
  en: >-
    Dates for a program to act on: when an event starts and ends, when to review the record and when to
    remove it.
  fr: >-
    Dates exploitables par un programme : début et fin d'un événement, moment de réviser la notice et
    moment de la retirer.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "f":
    label: {en: Action date, fr: Date d'intervention, machine_translated: true}
    definition:
      en: When the record is next to be checked or otherwise dealt with.
      fr: Date à laquelle la notice doit être vérifiée ou faire l'objet d'une autre intervention.
    repeatable: false
  "g":
    label: {en: Purge date, fr: Date de suppression, machine_translated: true}
    definition:
      en: When the record is to be removed from the file.
      fr: Date à laquelle la notice doit être retirée du fichier.
    repeatable: false
  "h":
    label:
      en: Beginning date of event or program
      fr: Date de début d'un événement ou d'un programme
      machine_translated: true
    repeatable: false
  "i":
    label:
      en: Ending date of event or program
      fr: Date de fin d'un événement ou d'un programme
      machine_translated: true
    repeatable: false
  "j": {use: date-resource-modified}
  "k":
    use: beginning-or-single-date-created
    history:
      - {year: 2002, change: new}
  "l": {use: ending-date-created}
  "m": {use: beginning-of-date-valid}
  "n": {use: end-of-date-valid}
  "2": {use: source-of-date, codelist: date-sources}
  "6":
    use: linkage
    history:
      - {year: 2002, change: new}
  "8": {use: field-link}
examples:
  - "046 ##$g20250901$h20250704$i20250713"
