# yaml-language-server: $schema=../metaschema.json
tag: "668"
label: {en: CHARACTERS IN NONROMAN ALPHABETS, fr: CARACTÈRES DANS UN ALPHABET AUTRE QUE ROMAIN}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Characters in nonroman alphabet, fr: Caractères dans un alphabet autre que romain}
    repeatable: false
history:
  - {change: obsolete, scope: usmarc}
