# yaml-language-server: $schema=../metaschema.json
tag: "068"
label:
  en: NLM classification number assigned in Canada
  fr: Indice de classification de la NLM attribué au Canada
definition:
  en: In CAN/MARC, held an NLM class number that a Canadian library had matched to the heading; 065 can now hold it.
  fr: >-
    Dans le CAN/MARC, contenait l'indice NLM qu'une bibliothèque canadienne associait à la vedette; la
    zone 065 peut maintenant le recevoir.
history:
  - {year: 1997, change: obsolete, successor: "065", scope: can-marc}
