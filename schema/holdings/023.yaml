# yaml-language-server: $schema=../metaschema.json
tag: "023"
use: bibliographic/023
formerly:
  - label: {en: STANDARD FILM NUMBER, fr: STANDARD FILM NUMBER, machine_translated: true}
    repeatable: true
    history:
      - {change: obsolete}
