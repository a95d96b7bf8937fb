# yaml-language-server: $schema=../metaschema.json
tag: "943"
label:
  en: Equivalence or cross-reference - Collective title
  fr: Équivalence ou renvoi - Titre collectif
  machine_translated: true
definition:
  en: Held an equivalent of a collective title, or a reference to it, in CAN/MARC; the tag is now left to local use.
  fr: >-
    Contenait, dans le CAN/MARC, l'équivalent d'un titre collectif ou un renvoi à ce titre; l'étiquette
    est maintenant réservée à l'usage local.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
