# yaml-language-server: $schema=../metaschema.json
tag: "386"
use: bibliographic/386
definition:
  en: >-
    In the record for a work or expression, a group to which its creators or contributors belong, such as
    a nationality or an occupation.
  fr: >-
    Dans la notice d'une œuvre ou d'une expression, groupe auquel appartiennent ses créateurs ou ses
    contributeurs, par exemple une nationalité ou une profession.
examples:
  - "386 ##$aCanadians$aPhysicians$2lcdgt"
