# yaml-language-server: $schema=../metaschema.json
tag: "582"
label: {en: Related Computer Files Note, fr: Note sur les fichiers d'ordinateur connexes}
repeatable: true
indicator1: {use: optional-display-constant}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Related computer files note, fr: Note sur les fichiers d'ordinateur connexes}
    repeatable: false
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: computer-files}
