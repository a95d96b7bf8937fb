# yaml-language-server: $schema=../metaschema.json
tag: "302"
label: {en: Page or item count, fr: Nombre de pages ou de pièces, machine_translated: true}
definition:
  en: Held a bare count of pages; use 300 $a.
  fr: Contenait le seul nombre de pages; on emploie 300 $a.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Page count, fr: Nombre de pages}, repeatable: false}
examples:
  - "302 ##$a86"
history:
  - {year: 1990, change: obsolete, successor: "300", scope: books}
