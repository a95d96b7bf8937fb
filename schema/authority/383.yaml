# yaml-language-server: $schema=../metaschema.json
tag: "383"
use: bibliographic/383
definition:
  en: >-
    The numbers by which a piece of music is cited: its place in a sequence, its opus number, or its
    number in a thematic catalogue.
  fr: >-
    Numéros par lesquels on cite une pièce musicale : son rang dans une série, son numéro d'opus ou son
    numéro dans un catalogue thématique.
subfields:
  without: ["3"]
  "d":
    definition:
      en: The code of the thematic catalogue that the number in $c comes from.
      fr: Code du catalogue thématique d'où provient le numéro en $c.
examples:
  - "383 ##$ano. 6$bop. 68"
