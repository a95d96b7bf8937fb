# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special coded dates, fr: Dates spéciales codées}
definition:
  en: >-
    Dates that software can act on: when an event or program starts and ends, when to review the record and
    when to remove it.
  fr: >-
    Dates exploitables par un logiciel : début et fin d'un événement ou d'un programme, moment de réviser la
    notice et moment de la retirer.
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
    definition:
      en: The day on which the activity opens. Its hours go in 307.
      fr: Jour où l'activité commence. Ses heures vont en 307.
    repeatable: false
  "i":
    label:
      en: Ending date of event or program
      fr: Date de fin d'un événement ou d'un programme
      machine_translated: true
    definition: {en: The last day on which the activity takes place., fr: Dernier jour où l'activité a lieu.}
    repeatable: false
  "j":
    use: date-resource-modified
    definition:
      en: When the resource, typically a Web page, was last updated.
      fr: Date de la dernière mise à jour de la ressource, typiquement une page Web.
  "k":
    use: beginning-or-single-date-created
    definition:
      en: When the resource was created, or when its creation began, if no other field suits that date better.
      fr: >-
        Date de la création de la ressource, ou du début de sa création, si aucune autre zone ne lui
        convient mieux.
    history:
      - {year: 2002, change: new}
  "l":
    use: ending-date-created
    definition:
      en: Closes the period of creation that $k opens.
      fr: Ferme la période de création qu'ouvre la sous-zone $k.
  "m": {use: beginning-of-date-valid}
  "n": {use: end-of-date-valid}
  "2": {use: source-of-date, codelist: date-sources}
  "6":
    use: linkage
    history:
      - {year: 2002, change: new}
  "8": {use: field-link}
rules:
  - {use: start-is-not-after-end, ascending: ["k", "l"]}
  - {use: start-is-not-after-end, ascending: ["m", "n"]}
conventions:
  - label: {en: Structure, fr: Structure}
    definition:
      en: The letter u stands for each digit of a date that is not known.
      fr: La lettre u remplace chaque chiffre inconnu d'une date.
examples:
  - "046 ##$g20250901$h20250704$i20250713"
