# yaml-language-server: $schema=../metaschema.json
tag: "655"
use: bibliographic/655
definition:
  en: >-
    A term for what this copy is or shows, such as a kind of binding or of annotation. Terms true of every
    copy belong in the bibliographic record.
  fr: >-
    Terme qui dit ce qu'est cet exemplaire ou ce qu'il présente, par exemple un type de reliure ou
    d'annotation. Les termes valables pour tous les exemplaires vont dans la notice bibliographique.
indicator1: {history: []}
indicator2:
  history: []
  codes:
    "4":
      definition:
        en: >-
          The heading does come from a controlled list, but that list has neither an indicator value nor a
          code for $2.
        fr: >-
          La vedette provient bien d'une liste contrôlée, mais celle-ci n'a ni valeur d'indicateur ni code
          pour la sous-zone $2.
subfields:
  without: ["5", "7"]
  "0": {history: []}
  "1": {history: []}
examples:
  - "655 #7$aMarginalia.$2aat"
history:
  - {year: 2025, change: new, inferred: true}
