# yaml-language-server: $schema=../metaschema.json
tag: "042"
label: {en: Authentication Code, fr: Code d'authenticité}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Authentication code, fr: Code d'authenticité}
    repeatable: true
    codelist: authentication-codes
