# yaml-language-server: $schema=../metaschema.json
tag: "527"
label: {en: Censorship note, fr: Note de censure}
definition:
  en: Held details of a film's censorship; use 500.
  fr: Contenait des précisions sur la censure d'un film; on emploie la zone 500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Censorship note, fr: Note de censure}, repeatable: false}
  "6": {use: linkage}
examples:
  - "527 ##$aTwo scenes cut by the provincial censor in 1934."
history:
  - {year: 1990, change: obsolete, successor: "500", scope: visual-materials, repair: general-note}
