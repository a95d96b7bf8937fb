# yaml-language-server: $schema=../metaschema.json
tag: "140"
label: {en: Uniform title, fr: Titre uniforme}
definition:
  en: In CAN/MARC, held a uniform title in a field of its own; titles now go in 130, or in $t after a name.
  fr: >-
    Dans le CAN/MARC, contenait un titre uniforme dans une zone à part; les titres vont maintenant en 130,
    ou en $t à la suite d'un nom.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
