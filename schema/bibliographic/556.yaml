# yaml-language-server: $schema=../metaschema.json
tag: "556"
label: {en: Information about documentation note, fr: Note des données concernant la documentation}
definition:
  en: Cites the manuals, codebooks or guides that explain how to use a file or other resource.
  fr: >-
    Cite les manuels, cahiers de codes ou guides qui expliquent comment utiliser un fichier ou une autre
    ressource.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Documentation, fr: Documentation}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Information about documentation note, fr: Note des données concernant la documentation}
    repeatable: false
  "z": {use: isbn}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "556 ##$aPond survey codebook. Peterborough, Ont. : Pond Life Society, 2023."
