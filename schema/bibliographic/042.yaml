# yaml-language-server: $schema=../metaschema.json
tag: "042"
label: {en: Authentication code, fr: Code d'authenticité}
definition:
  en: >-
    A code showing that a cooperative programme or a national centre, such as the PCC or an ISSN centre,
    has vetted the record. Only those bodies and their members add it.
  fr: >-
    Code attestant qu'un programme coopératif ou un centre national, comme le PCC ou un centre ISSN, a
    vérifié la notice. Seuls ces organismes et leurs membres l'ajoutent.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Authentication code, fr: Code d'authenticité}
    repeatable: true
    codelist: authentication-codes
examples:
  - "042 ##$apcc$anlc"
