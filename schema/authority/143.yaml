# yaml-language-server: $schema=../metaschema.json
tag: "143"
label: {en: Collective title, fr: Titre collectif}
definition:
  en: In CAN/MARC, held a collective title such as Works; it now goes in $t after the name.
  fr: Dans le CAN/MARC, contenait un titre collectif comme « Œuvres »; il va maintenant en $t à la suite du nom.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
