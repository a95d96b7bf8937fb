# yaml-language-server: $schema=../metaschema.json
tag: "678"
label: {en: Biographical or historical data, fr: Données biographiques ou historiques}
definition:
  en: >-
    A short life, history or other account of what the heading names, usually written for readers of the
    catalogue.
  fr: >-
    Courte biographie, bref historique ou autre présentation de ce que nomme la vedette, d'ordinaire à
    l'intention des usagers du catalogue.
repeatable: true
indicator1:
  use: type-of-data
  codes:
    "0":
      definition: {en: The life of a person or family., fr: Vie d'une personne ou d'une famille.}
    "1":
      definition:
        en: How an organization came about, and how its structure and role have changed.
        fr: Origine d'un organisme, et évolution de sa structure et de son rôle.
indicator2: {use: undefined}
subfields:
  "a": {use: biographical-or-historical-data}
  "b": {use: expansion}
  "u": {use: uri-in-notes}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "678 0#$aÉmile Nelligan (1879-1941) est un poète montréalais, auteur du Vaisseau d'or."
  - "678 1#$aThe Geological Survey of Canada was founded in Montreal in 1842."
