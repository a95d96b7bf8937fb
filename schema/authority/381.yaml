# yaml-language-server: $schema=../metaschema.json
tag: "381"
use: bibliographic/381
definition:
  en: >-
    Anything else that sets a work or expression apart from its namesakes and has no field of its own,
    such as a version, a translator or a publisher.
  fr: >-
    Tout autre trait qui distingue une œuvre ou une expression de ses homonymes et n'a pas de zone propre,
    par exemple une version, un traducteur ou un éditeur.
subfields: {without: ["3"]}
examples:
  - "381 ##$aVersion de 1869"
