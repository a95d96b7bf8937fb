# yaml-language-server: $schema=../metaschema.json
tag: "941"
label:
  en: Equivalence or cross-reference - Romanized title
  fr: Équivalence ou renvoi - Titre en caractères latins
  machine_translated: true
definition:
  en: Held an equivalent of a romanized title, or a reference to it, in CAN/MARC; the tag is now left to local use.
  fr: >-
    Contenait, dans le CAN/MARC, l'équivalent d'un titre romanisé ou un renvoi à ce titre; l'étiquette est
    maintenant réservée à l'usage local.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
