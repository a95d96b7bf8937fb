# yaml-language-server: $schema=../metaschema.json
tag: "945"
label:
  en: Equivalence or Cross-reference - Title
  fr: Equivalence or Cross-reference - Title
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
