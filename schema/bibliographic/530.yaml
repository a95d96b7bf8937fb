# yaml-language-server: $schema=../metaschema.json
tag: "530"
label: {en: Additional physical form available note, fr: Note sur les autres formats physiques disponibles}
definition:
  en: >-
    Tells the reader that the same content can be had in another form, such as online or on microfilm.
    Field 776 links to that version's record.
  fr: >-
    Signale au lecteur que le même contenu existe sous une autre forme, en ligne ou sur microfilm par
    exemple. La zone 776 fait le lien avec la notice de cette version.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Additional physical form available note
      fr: Note sur les autres formats physiques disponibles
    repeatable: false
  "b": {label: {en: Availability source, fr: Source d'acquisition}, repeatable: false}
  "c": {label: {en: Availability conditions, fr: Modalités d'acquisition}, repeatable: false}
  "d": {label: {en: Order number, fr: Numéro de commande}, repeatable: false}
  "u": {use: uri-in-notes}
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, scope: [archives, computer-files, visual-materials, serials]}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "530 ##$aAlso issued in braille and as an audiobook."
  - "530 ##$aPublié aussi en version numérique."
