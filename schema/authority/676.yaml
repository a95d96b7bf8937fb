# yaml-language-server: $schema=../metaschema.json
tag: "676"
label:
  en: Note - Cataloging rules (names/titles)
  fr: Note - Règles de catalogage (noms/titres)
  machine_translated: true
definition:
  en: In CAN/MARC, cited the cataloguing rules behind a name or title; such a remark can now go in 667.
  fr: >-
    Dans le CAN/MARC, citait les règles de catalogage appliquées à un nom ou à un titre; une telle
    remarque peut maintenant aller en 667.
history:
  - {year: 1997, change: obsolete, successor: "667", scope: can-marc}
