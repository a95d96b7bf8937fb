# yaml-language-server: $schema=../metaschema.json
tag: "884"
use: bibliographic/884
definition:
  en: >-
    Marks a record that a program produced from metadata in some other format, and says which program,
    when and from what source.
  fr: >-
    Signale une notice qu'un programme a produite à partir de métadonnées d'un autre format, et précise
    quel programme, quand et d'après quelle source.
examples:
  - "884 ##$aRDF to MARC converter 2.1$g20240315$khttps://example.org/data/4417$qCaOTU"
