# yaml-language-server: $schema=../metaschema.json
tag: "063"
label:
  en: NLM classification number assigned by NLM
  fr: Indice de classification de la NLM attribué par la NLM
definition:
  en: >-
    In CAN/MARC, held the class number that the National Library of Medicine had matched to the heading;
    065 can now hold it.
  fr: >-
    Dans le CAN/MARC, contenait l'indice que la National Library of Medicine associait à la vedette; la
    zone 065 peut maintenant le recevoir.
history:
  - {year: 1997, change: obsolete, successor: "065", scope: can-marc}
