# yaml-language-server: $schema=../metaschema.json
tag: "541"
use: bibliographic/541
definition:
  en: From whom, when and how the library got this copy. Its earlier owners go in 561.
  fr: >-
    Indique de qui, quand et comment la bibliothèque a obtenu cet exemplaire. Ses propriétaires antérieurs
    vont en 561.
examples:
  - fields: "541 1#$cDon;$aSociété historique de Québec;$d2019;$e2019-042."
    lang: fr
