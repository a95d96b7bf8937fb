# yaml-language-server: $schema=../metaschema.json
tag: "143"
label: {en: Collective Title, fr: Titre collectif}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
