# yaml-language-server: $schema=../metaschema.json
tag: "951"
label:
  en: Equivalence or Cross-reference - Geographic Name/Area Name
  fr: Equivalence or Cross-reference - Geographic Name/Area Name
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
