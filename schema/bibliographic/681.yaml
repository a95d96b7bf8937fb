# yaml-language-server: $schema=../metaschema.json
tag: "681"
label:
  en: PRECIS Subject Indicator Number (SIN)
  fr: PRECIS Subject Indicator Number (SIN)
  machine_translated: true
history:
  - {year: 1991, change: obsolete, scope: can-marc}
