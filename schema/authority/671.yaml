# yaml-language-server: $schema=../metaschema.json
tag: "671"
label:
  en: Note - Work Catalogued (Names/Titles)
  fr: Note - Work Catalogued (Names/Titles)
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
