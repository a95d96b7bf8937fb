# yaml-language-server: $schema=../metaschema.json
tag: "940"
label:
  en: Equivalence or Cross-reference - Uniform Title
  fr: Equivalence or Cross-reference - Uniform Title
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
