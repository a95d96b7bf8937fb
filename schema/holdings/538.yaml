# yaml-language-server: $schema=../metaschema.json
tag: "538"
use: bibliographic/538
definition:
  en: The equipment or software that this copy needs, or the technical standard to which it was made.
  fr: Matériel ou logiciel qu'exige cet exemplaire, ou norme technique selon laquelle il a été produit.
subfields:
  "i": {history: []}
  "u": {history: []}
  "3": {history: []}
examples:
  - fields: "538 ##$aConfiguration requise : lecteur de DVD de zone 1."
    lang: fr
history:
  - {year: 2003, change: new}
