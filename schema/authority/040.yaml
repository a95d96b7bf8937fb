# yaml-language-server: $schema=../metaschema.json
tag: "040"
use: bibliographic/040
subfields:
  "f":
    label:
      en: Subject heading/thesaurus conventions
      fr: Règles utilisées pour les vedettes-matières ou les thésaurus
    repeatable: false
