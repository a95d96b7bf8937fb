# yaml-language-server: $schema=../metaschema.json
tag: "503"
label: {en: Bibliographic history note, fr: Note de genèse du document}
definition:
  en: Held the history of earlier editions; use 500.
  fr: Contenait l'historique des éditions antérieures; on emploie la zone 500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Bibliographic history note, fr: Note de genèse du document}, repeatable: false}
  "6": {use: linkage}
examples:
  - "503 ##$aFirst published in 1931 as: Life under ice."
history:
  - {year: 1993, change: obsolete, successor: "500", scope: [books, computer-files, music], repair: general-note}
