# yaml-language-server: $schema=../metaschema.json
tag: "951"
label:
  en: Equivalence or cross-reference - Geographic name/area name
  fr: Équivalence ou renvoi - Nom géographique ou nom de région
  machine_translated: true
definition:
  en: Held an equivalent of a place name, or a reference to it, in CAN/MARC; the tag is now left to local use.
  fr: >-
    Contenait, dans le CAN/MARC, l'équivalent d'un nom de lieu ou un renvoi à ce nom; l'étiquette est
    maintenant réservée à l'usage local.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
