# yaml-language-server: $schema=../metaschema.json
tag: "952"
label:
  en: Equivalence or Cross-reference - Hierarchical Place Name
  fr: Equivalence or Cross-reference - Hierarchical Place Name
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
