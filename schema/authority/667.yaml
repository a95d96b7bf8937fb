# yaml-language-server: $schema=../metaschema.json
tag: "667"
label: {en: Nonpublic general note, fr: Note générale non destinée au public}
definition:
  en: A remark for cataloguers, such as a warning not to confuse two names. Notes for readers go in 680.
  fr: >-
    Remarque à l'intention des catalogueurs, par exemple une mise en garde contre la confusion de deux
    noms. Les notes destinées aux lecteurs vont en 680.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Nonpublic general note, fr: Note générale non destinée au public}
    repeatable: false
    history:
      - year: 1991
        change: redefined
        was: {label: {en: Usage or scope note, fr: Note d'usage ou de portée, machine_translated: true}}
        scope: usmarc
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "667 ##$aNot the same as the society of this name founded in Halifax in 1878."
  - "667 ##$aNe pas confondre avec son fils, Alexandre Dumas, 1824-1895."
