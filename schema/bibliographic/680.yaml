# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: PRECIS descriptor string, fr: Chaîne de descripteurs PRECIS, machine_translated: true}
definition:
  en: Held a PRECIS subject string in CAN/MARC; nothing replaced it.
  fr: Contenait une chaîne de descripteurs PRECIS dans le CAN/MARC; rien ne l'a remplacée.
history:
  - {year: 1991, change: obsolete, scope: can-marc}
