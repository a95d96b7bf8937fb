# yaml-language-server: $schema=../metaschema.json
tag: "530"
label: {en: Additional Physical Form Available Note, fr: Note sur les autres formats physiques disponibles}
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
