# yaml-language-server: $schema=../metaschema.json
tag: "384"
use: bibliographic/384
definition:
  en: The key of a piece of music, with its mode. The first indicator tells the original key from a transposition.
  fr: >-
    Tonalité d'une pièce musicale, avec son mode. Le premier indicateur distingue la tonalité d'origine
    d'une transposition.
repeatable: false
subfields: {without: ["3"]}
history:
  - {year: 2010, change: new}
