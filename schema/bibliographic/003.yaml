# yaml-language-server: $schema=../metaschema.json
tag: "003"
label: {en: Control number identifier, fr: Identité du numéro de contrôle}
definition:
  en: >-
    Says whose number is in 001, by a MARC organization code. A library that puts its own number in 001
    changes this field too.
  fr: >-
    Indique, par un code d'organisme MARC, à qui appartient le numéro de la zone 001. La bibliothèque qui
    inscrit son propre numéro en 001 modifie aussi cette zone.
control: true
repeatable: false
examples:
  - "003 CaQMBN"
