# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: PRECIS Descriptor String, fr: PRECIS Descriptor String, machine_translated: true}
history:
  - {year: 1991, change: obsolete, scope: can-marc}
