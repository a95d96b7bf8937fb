# yaml-language-server: $schema=../metaschema.json
tag: "561"
use: bibliographic/561
definition:
  en: >-
    The story of who owned or kept this copy before it reached the library, in prose. Field 361 gives the same in
    structured form, and 541 the final transfer.
  fr: >-
    Historique, en texte suivi, des propriétaires et des détenteurs de cet exemplaire avant son arrivée à la
    bibliothèque. La zone 361 en donne une forme structurée, et la zone 541, la dernière cession.
subfields:
  "b":
    history:
      - {year: 1996, change: obsolete}
examples:
  - "561 1#$aIn the library of the Mechanics' Institute of Montreal until 1921."
