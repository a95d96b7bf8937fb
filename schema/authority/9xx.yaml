# yaml-language-server: $schema=../metaschema.json
tag: "9XX"
label: {en: Equivalent headings, fr: Vedettes équivalentes, machine_translated: true}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
