# yaml-language-server: $schema=../metaschema.json
tag: "585"
label: {en: Exhibitions note, fr: Note sur les expositions}
definition:
  en: Records the exhibitions in which this very item has been on show.
  fr: Consigne les expositions où cet exemplaire même a été présenté.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Exhibitions note, fr: Note sur les expositions}
    definition:
      en: The exhibition, usually by its title, place and dates.
      fr: L'exposition, désignée d'ordinaire par son titre, son lieu et ses dates.
    repeatable: false
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "585 ##$aPrésenté à l'exposition « Eaux dormantes », Maison de l'étang, Rimouski, été 2022."
