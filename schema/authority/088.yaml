# yaml-language-server: $schema=../metaschema.json
tag: "088"
label: {en: Document shelving number (CODOC), fr: Numéro de rangement des documents officiels (CODOC)}
definition:
  en: >-
    In CAN/MARC, held a CODOC number for shelving government publications; numbers of that kind now go in
    086 or 087.
  fr: >-
    Dans le CAN/MARC, contenait un numéro CODOC de rangement des publications officielles; ce genre de
    numéro va maintenant en 086 ou 087.
history:
  - {year: 1997, change: obsolete, successor: ["086", "087"], scope: can-marc}
