# yaml-language-server: $schema=../metaschema.json
tag: "040"
use: holdings/040
subfields:
  "b":
    definition:
      en: The MARC code of the language in which the record's notes (6XX) are written.
      fr: Code MARC de la langue dans laquelle sont rédigées les notes (6XX) de la notice.
