# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: authority/010
definition:
  en: The number that the Library of Congress gave to this record, if it gave one.
  fr: Numéro que la Library of Congress a donné à la notice, le cas échéant.
examples:
  - "010 ##$a##2004031276"
