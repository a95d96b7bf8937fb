# yaml-language-server: $schema=../metaschema.json
tag: "681"
label:
  en: PRECIS subject indicator number (SIN)
  fr: Numéro indicateur de sujet PRECIS (SIN)
  machine_translated: true
definition:
  en: Held the number of a PRECIS subject string in CAN/MARC; nothing replaced it.
  fr: Contenait le numéro d'une chaîne PRECIS dans le CAN/MARC; rien ne l'a remplacée.
history:
  - {year: 1991, change: obsolete, scope: can-marc}
