# yaml-language-server: $schema=../metaschema.json
tag: "668"
label: {en: Characters in nonroman alphabets, fr: Caractères dans un alphabet autre que romain}
definition:
  en: In USMARC, gave a heading's characters in a non-Latin script; such forms now go in 880 or in a tracing.
  fr: >-
    Dans l'USMARC, donnait les caractères d'une vedette en écriture non latine; ces formes vont maintenant
    en 880 ou dans un rappel.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Characters in nonroman alphabet, fr: Caractères dans un alphabet autre que romain}
    repeatable: false
examples:
  - "668 ##$aЧехов, Антон Павлович"
history:
  - {change: obsolete, successor: "880", scope: usmarc}
