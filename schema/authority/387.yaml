# yaml-language-server: $schema=../metaschema.json
tag: "387"
use: bibliographic/387
definition:
  en: >-
    Traits of the expression, usually the original one, that is taken to stand for the work: its language,
    date, duration, scale and so on.
  fr: >-
    Traits de l'expression, d'ordinaire l'originale, que l'on tient pour représentative de l'œuvre :
    langue, date, durée, échelle, etc.
examples:
  - "387 ##$ctext$2rdacontent"
