# yaml-language-server: $schema=../metaschema.json
tag: "686"
label: {en: Note - Source Data Not Found (Subjects), fr: Note - Source de données inconnue (matières)}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
