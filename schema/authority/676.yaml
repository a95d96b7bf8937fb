# yaml-language-server: $schema=../metaschema.json
tag: "676"
label:
  en: Note - Cataloging Rules (Names/Titles)
  fr: Note - Cataloging Rules (Names/Titles)
  machine_translated: true
history:
  - {year: 1997, change: obsolete, scope: can-marc}
