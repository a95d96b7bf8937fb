# yaml-language-server: $schema=../metaschema.json
tag: "527"
label: {en: Censorship Note, fr: Note de censure}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Censorship note, fr: Note de censure}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1990, change: obsolete, scope: visual-materials}
