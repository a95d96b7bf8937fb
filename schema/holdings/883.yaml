# yaml-language-server: $schema=../metaschema.json
tag: "883"
use: bibliographic/883
definition:
  en: >-
    Says how another field of the record came to be: by what process, by whom, when and with what
    confidence. The two fields carry the same link number in $8.
  fr: >-
    Indique comment une autre zone de la notice a été produite : par quel procédé, par qui, quand et avec
    quel degré de confiance. Les deux zones portent le même numéro de liaison en $8.
examples:
  - '883 0#$81\p$aautolink$c0.92$d20240315$qCaQMBN'
