# yaml-language-server: $schema=../metaschema.json
tag: "534"
label: {en: Original Version Note, fr: Note de version originale}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Specifies presence of series statement on original
        fr: Specifies presence of series statement on original
        machine_translated: true
      codes:
        "0":
          en: Note excludes series of original
          fr: Note excludes series of original
          machine_translated: true
        "1":
          en: Note includes series of original
          fr: Note includes series of original
          machine_translated: true
      history:
        - {year: 1984, change: obsolete, scope: [books, maps, music, visual-materials, serials]}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Main entry of original, fr: Vedette principale de l'original}, repeatable: false}
  "b": {label: {en: Edition statement of original, fr: Mention d'édition de l'original}, repeatable: false}
  "c":
    label:
      en: Publication, distribution, etc. of original
      fr: Publication, diffusion, etc. de l'original
    repeatable: false
  "e":
    label: {en: "Physical description, etc. of original", fr: "Description matérielle, etc. de l'original"}
    repeatable: false
  "f": {label: {en: Series statement of original, fr: Mention de collection de l'original}, repeatable: true}
  "k": {label: {en: Key title of original, fr: Titre-clé de l'original}, repeatable: true}
  "l": {label: {en: Location of original, fr: Localisation de l'original}, repeatable: false}
  "m": {label: {en: Material specific details, fr: Détails concernant la source}, repeatable: false}
  "n": {label: {en: Note about original, fr: Note sur l'original}, repeatable: true}
  "o":
    label: {en: Other resource identifier, fr: Autre identificateur de ressource}
    repeatable: true
    history:
      - {year: 2008, change: new}
  "p": {label: {en: Introductory phrase, fr: Locution d'introduction}, repeatable: false}
  "t": {label: {en: Title statement of original, fr: Mention de titre de l'original}, repeatable: false}
  "x": {use: issn, repeatable: true}
  "z": {use: isbn}
  "3":
    use: materials-specified
    history:
      - {year: 2009, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
