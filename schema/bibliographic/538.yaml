# yaml-language-server: $schema=../metaschema.json
tag: "538"
label: {en: System details note, fr: Note sur les particularités du système}
definition:
  en: >-
    The equipment, software or connection needed to use the resource, or its technical format, as a note
    for readers.
  fr: >-
    Matériel, logiciel ou connexion nécessaires pour utiliser la ressource, ou format technique de
    celle-ci, en note pour le lecteur.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: System details note, fr: Note sur les particularités du système}, repeatable: false}
  "i":
    use: display-text
    history:
      - {year: 2003, change: new}
  "u":
    use: uri
    history:
      - {year: 2003, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2003, change: new}
  "5":
    use: institution
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "538 ##$aBlu-ray, region A; requires a Blu-ray player."
  - "538 ##$aConfiguration requise : logiciel de lecture EPUB 3."
