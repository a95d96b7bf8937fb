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
    definition:
      en: The citation of the manual or codebook. Studies based on the material go in 581.
      fr: Référence du manuel ou du guide de codage. Les études fondées sur les documents vont en 581.
    repeatable: false
  "z":
    use: isbn
    definition: {en: The ISBN of the publication cited in $a., fr: ISBN de la publication citée en $a.}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd, label-from-first-indicator]
examples:
  - "556 ##$aPond survey codebook. Peterborough, Ont. : Pond Life Society, 2023."
