# yaml-language-server: $schema=../metaschema.json
tag: "683"
label:
  en: PRECIS Reference Indicator Number (RIN)
  fr: PRECIS Reference Indicator Number (RIN)
  machine_translated: true
history:
  - {year: 1991, change: obsolete, scope: can-marc}
