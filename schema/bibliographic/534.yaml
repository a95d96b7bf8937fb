# yaml-language-server: $schema=../metaschema.json
tag: "534"
label: {en: Original version note, fr: Note de version originale}
definition:
  en: >-
    Describes the original when the rest of the record describes a facsimile, reissue or other
    reproduction. Only what differs need be given; 533 is for the opposite approach.
  fr: >-
    Décrit l'original lorsque le reste de la notice décrit un fac-similé, une réédition ou une autre
    reproduction. Il suffit d'y donner ce qui diffère; la zone 533 sert à la démarche inverse.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Specifies presence of series statement on original
        fr: Indique la présence d'une mention de collection sur l'original
        machine_translated: true
      codes:
        "0":
          en: Note excludes series of original
          fr: Note excluant la collection de l'original
          machine_translated: true
        "1":
          en: Note includes series of original
          fr: Note incluant la collection de l'original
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
  "m": {use: material-specific-details}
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
conventions: [final-punctuation-in-isbd]
examples:
  - "534 ##$pFacsimile of:$cBoston : Ticknor and Fields, 1854."
  - "534 ##$pÉdition originale :$cQuébec : Desbarats et Derbishire, 1863."
