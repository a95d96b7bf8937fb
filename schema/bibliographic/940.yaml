# yaml-language-server: $schema=../metaschema.json
tag: "940"
label:
  en: Equivalence or cross-reference - Uniform title
  fr: Équivalence ou renvoi - Titre uniforme
  machine_translated: true
definition:
  en: >-
    Held the other-language equivalent of a uniform title, or a reference to it, in CAN/MARC; authority
    records now do this.
  fr: >-
    Contenait, dans le CAN/MARC, l'équivalent d'un titre uniforme dans l'autre langue ou un renvoi à ce
    titre; les notices d'autorité jouent maintenant ce rôle.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
