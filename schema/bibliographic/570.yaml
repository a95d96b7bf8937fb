# yaml-language-server: $schema=../metaschema.json
tag: "570"
label: {en: Editor Note, fr: Note sur l'éditeur}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Editor note, fr: Note sur l'éditeur}, repeatable: false}
  "z": {use: source-of-note-information}
  "6": {use: linkage}
history:
  - {year: 1990, change: obsolete, scope: serials}
