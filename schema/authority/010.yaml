# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: bibliographic/010
definition:
  en: >-
    The number of this record in the Library of Congress name or subject file, NACO contributions
    included. It is twelve characters long, with its prefix padded by blanks.
  fr: >-
    Numéro de la notice dans le fichier de noms ou de sujets de la Library of Congress, contributions NACO
    comprises. Il compte douze caractères, le préfixe étant complété par des blancs.
subfields: {without: ["b"]}
examples:
  - "010 ##$ano2019104587"
  - "010 ##$ash2008003412$zsh2007009876"
