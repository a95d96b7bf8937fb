# yaml-language-server: $schema=../metaschema.json
tag: "885"
use: bibliographic/885
definition:
  en: >-
    The result of a process that compares records: which other record may stand for the same entity, how close
    the match is and whether anyone has checked it.
  fr: >-
    Résultat d'un procédé de comparaison de notices : quelle autre notice pourrait représenter la même entité,
    avec quel degré de ressemblance, et si quelqu'un l'a vérifié.
examples:
  - "885 ##$aname-and-dates$bP$c87.5$d20240315$w(CaQMBN)0000562314$5CaQMBN"
