# yaml-language-server: $schema=../metaschema.json
tag: "039"
label:
  en: Level of bibliographic control and coding detail
  fr: Niveau de contrôle bibliographique et détails sur les codes
definition:
  en: Graded the fullness of each part of the cataloguing; Leader/17 now gives one level for the whole record.
  fr: >-
    Cotait l'exhaustivité de chaque partie du catalogage; la position 17 du guide donne maintenant un seul
    niveau pour toute la notice.
history:
  - {year: 1986, change: obsolete, successor: "LDR/17"}
