# yaml-language-server: $schema=../metaschema.json
tag: "685"
label: {en: Note - Source Data Found (Subjects), fr: Note - Source de données (matières)}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
