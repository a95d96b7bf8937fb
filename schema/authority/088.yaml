# yaml-language-server: $schema=../metaschema.json
tag: "088"
label: {en: Document Shelving Number (CODOC), fr: Numéro de rangement des documents officiels (CODOC)}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
