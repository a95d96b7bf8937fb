# yaml-language-server: $schema=../metaschema.json
tag: "570"
label: {en: Editor note, fr: Note sur l'éditeur intellectuel, machine_translated: true}
definition:
  en: Named the editors of a serial; use 500.
  fr: Nommait les rédacteurs d'une publication en série; on emploie la zone 500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Editor note, fr: Note sur l'éditeur intellectuel, machine_translated: true}
    repeatable: false
  "z": {use: source-of-note-information}
  "6": {use: linkage}
examples:
  - "570 ##$aEditor: 1850-1859, Charles Dickens."
history:
  - {year: 1990, change: obsolete, successor: "500", scope: serials, repair: general-note}
