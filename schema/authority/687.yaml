# yaml-language-server: $schema=../metaschema.json
tag: "687"
label: {en: Note - Usage (Subjects), fr: Note - Usage (matières)}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
