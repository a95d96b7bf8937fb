# yaml-language-server: $schema=../metaschema.json
tag: "654"
use: bibliographic/654
definition:
  en: A subject assembled from the terms of a faceted vocabulary, each preceded by the code of its facet.
  fr: Sujet composé de termes d'un vocabulaire à facettes, chacun précédé du code de sa facette.
subfields:
  without: ["4", "e"]
  "a": {repeatable: false}
examples:
  - "654 ##$cm$bwool$cob$aquilts.$2aat"
