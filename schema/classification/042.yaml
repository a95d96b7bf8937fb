# yaml-language-server: $schema=../metaschema.json
tag: "042"
use: bibliographic/042
definition:
  en: >-
    Reserved for a code showing that a recognized centre has reviewed the record. The format defines no
    codes of its own for it.
  fr: >-
    Zone réservée à un code attestant qu'un centre reconnu a révisé la notice. Le format ne définit pas de
    codes qui lui soient propres.
examples:
  - "042 ##$alc"
