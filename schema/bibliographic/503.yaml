# yaml-language-server: $schema=../metaschema.json
tag: "503"
label: {en: Bibliographic History Note, fr: Note de genèse du document}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Bibliographic history note, fr: Note de genèse du document}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: [books, computer-files, music]}
