# yaml-language-server: $schema=../metaschema.json
tag: "941"
label:
  en: Equivalence or Cross-reference - Romanized Title
  fr: Equivalence or Cross-reference - Romanized Title
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
