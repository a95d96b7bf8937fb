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
  "a":
    label: {en: Main entry of original, fr: Vedette principale de l'original}
    definition:
      en: The heading, usually the author's name, under which the original is entered.
      fr: Vedette, d'ordinaire le nom de l'auteur, sous laquelle l'original est inscrit.
    repeatable: false
  "b":
    label: {en: Edition statement of original, fr: Mention d'édition de l'original}
    definition: {en: Which edition was reproduced., fr: Édition qui a été reproduite.}
    repeatable: false
  "c":
    label:
      en: Publication, distribution, etc. of original
      fr: Publication, diffusion, etc. de l'original
    definition:
      en: The place, publisher and date of the original, in one subfield.
      fr: Lieu, éditeur et date de l'original, en une seule sous-zone.
    repeatable: false
  "e":
    label: {en: "Physical description, etc. of original", fr: "Description matérielle, etc. de l'original"}
    definition:
      en: The extent, other physical details and size of the original.
      fr: Étendue, autres caractéristiques matérielles et dimensions de l'original.
    repeatable: false
  "f":
    label: {en: Series statement of original, fr: Mention de collection de l'original}
    definition:
      en: The series in which the original appeared, usually in parentheses.
      fr: Collection dans laquelle l'original a paru, d'ordinaire entre parenthèses.
    repeatable: true
  "k":
    label: {en: Key title of original, fr: Titre-clé de l'original}
    definition:
      en: For a serial, the title that goes with the original's ISSN.
      fr: Pour une publication en série, titre associé à l'ISSN de l'original.
    repeatable: true
  "l":
    label: {en: Location of original, fr: Localisation de l'original}
    definition:
      en: The institution or place where the original is kept.
      fr: Établissement ou lieu où l'original est conservé.
    repeatable: false
  "m": {use: material-specific-details}
  "n":
    label: {en: Note about original, fr: Note sur l'original}
    definition:
      en: Any further remark on the original, one to a subfield.
      fr: Toute autre remarque sur l'original, à raison d'une par sous-zone.
    repeatable: true
  "o":
    label: {en: Other resource identifier, fr: Autre identificateur de ressource}
    definition:
      en: A number of the original other than an ISSN or ISBN, such as a record label's.
      fr: Numéro de l'original autre qu'un ISSN ou un ISBN, comme celui d'une maison de disques.
    repeatable: true
    history:
      - {year: 2008, change: new}
  "p":
    label: {en: Introductory phrase, fr: Locution d'introduction}
    definition:
      en: The words that open the note, such as "Facsimile of:". They should always be given.
      fr: "Mots qui ouvrent la note, comme « Fac-similé de : ». Ils devraient toujours être donnés."
    repeatable: false
  "t":
    label: {en: Title statement of original, fr: Mention de titre de l'original}
    definition:
      en: The title of the original, with its subtitle and statement of responsibility, in one subfield.
      fr: Titre de l'original, avec son complément et sa mention de responsabilité, en une seule sous-zone.
    repeatable: false
  "x":
    use: issn
    definition:
      en: The ISSN of the original, not that of the reproduction.
      fr: ISSN de l'original, et non de la reproduction.
    repeatable: true
  "z":
    use: isbn
    definition:
      en: The ISBN of the original, not that of the reproduction.
      fr: ISBN de l'original, et non de la reproduction.
  "3":
    use: materials-specified
    history:
      - {year: 2009, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - require: "p"
    severity: notice
    note:
      en: Introduce the original with a phrase in $p, such as "Originally published:".
      fr: "Présentez l'original par une formule en $p, comme « Publié à l'origine : »."
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: ISBD punctuation may be used inside a subfield, but is not required between subfields.
      fr: >-
        La ponctuation de l'ISBD peut servir à l'intérieur d'une sous-zone, mais n'est pas exigée entre les
        sous-zones.
examples:
  - "534 ##$pFacsimile of:$cBoston : Ticknor and Fields, 1854."
  - "534 ##$pÉdition originale :$cQuébec : Desbarats et Derbishire, 1863."
