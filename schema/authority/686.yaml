# yaml-language-server: $schema=../metaschema.json
tag: "686"
label:
  en: Note - Source data not found (subjects)
  fr: Note - Source des données non trouvée (matières)
  machine_translated: true
definition:
  en: In CAN/MARC, cited a source checked in vain for a subject heading; 675 now serves.
  fr: >-
    Dans le CAN/MARC, citait une source consultée en vain pour une vedette-matière; on emploie maintenant
    la zone 675.
history:
  - {year: 1997, change: obsolete, successor: "675", scope: can-marc}
