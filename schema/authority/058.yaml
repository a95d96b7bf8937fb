# yaml-language-server: $schema=../metaschema.json
tag: "058"
label:
  en: LC classification number assigned in Canada
  fr: Indice de classification de la LC attribué au Canada
definition:
  en: In CAN/MARC, held an LC class number that a Canadian library had matched to the heading; 053 now serves.
  fr: >-
    Dans le CAN/MARC, contenait l'indice LC qu'une bibliothèque canadienne associait à la vedette; on
    emploie maintenant la zone 053.
history:
  - {year: 1997, change: obsolete, successor: "053", scope: can-marc}
