# yaml-language-server: $schema=../metaschema.json
tag: "087"
label: {en: Report Number, fr: Numéro de rapport}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
