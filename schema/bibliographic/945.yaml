# yaml-language-server: $schema=../metaschema.json
tag: "945"
label:
  en: Equivalence or cross-reference - Title
  fr: Équivalence ou renvoi - Titre
  machine_translated: true
definition:
  en: Held an equivalent of the title, or a reference to it, in CAN/MARC; the tag is now left to local use.
  fr: >-
    Contenait, dans le CAN/MARC, l'équivalent du titre ou un renvoi à celui-ci; l'étiquette est maintenant
    réservée à l'usage local.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
