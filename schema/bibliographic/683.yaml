# yaml-language-server: $schema=../metaschema.json
tag: "683"
label:
  en: PRECIS reference indicator number (RIN)
  fr: Numéro indicateur de renvoi PRECIS (RIN)
  machine_translated: true
definition:
  en: Held the number of a PRECIS thesaurus term, used to make references, in CAN/MARC; nothing replaced it.
  fr: >-
    Contenait, dans le CAN/MARC, le numéro d'un terme du thésaurus PRECIS servant à produire les renvois;
    rien ne l'a remplacée.
history:
  - {year: 1991, change: obsolete, scope: can-marc}
