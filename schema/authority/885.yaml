# yaml-language-server: $schema=../metaschema.json
tag: "885"
use: bibliographic/885
definition:
  en: >-
    The result of an automatic search for duplicates: which other record may stand for the same entity,
    how close the match is and whether anyone has checked it.
  fr: >-
    Résultat d'une recherche automatique de doublons : quelle autre notice pourrait représenter la même
    entité, avec quel degré de ressemblance, et si quelqu'un l'a vérifié.
examples:
  - "885 ##$aname-and-dates$bP$c87.5$d20240315$w(CaQMBN)0000562314$5CaQMBN"
