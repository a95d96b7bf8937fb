# yaml-language-server: $schema=../metaschema.json
tag: "943"
label:
  en: Equivalence or Cross-reference - Collective Title
  fr: Equivalence or Cross-reference - Collective Title
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
