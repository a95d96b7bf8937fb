# yaml-language-server: $schema=../metaschema.json
tag: "545"
label: {en: Biographical or historical note, fr: Note biographique ou historique, machine_translated: true}
definition:
  en: The background of the person, or the history of the organization, program or event.
  fr: Parcours de la personne, ou historique de l'organisme, du programme ou de l'événement.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Biographical or historical note
      fr: Note biographique ou historique
      machine_translated: true
    definition:
      en: The life or history, in free wording, of what is named in 1XX or 245.
      fr: Vie ou histoire, rédigée librement, de ce que nomme la zone 1XX ou 245.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "545 ##$aStarted in a church basement in 1974; incorporated in 1981."
