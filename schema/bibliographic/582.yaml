# yaml-language-server: $schema=../metaschema.json
tag: "582"
label: {en: Related computer files note, fr: Note sur les fichiers d'ordinateur connexes}
definition:
  en: Mentioned related computer files; use 580 and 787.
  fr: Mentionnait des fichiers d'ordinateur apparentés; on emploie les zones 580 et 787.
repeatable: true
indicator1: {use: optional-display-constant}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Related computer files note, fr: Note sur les fichiers d'ordinateur connexes}
    repeatable: false
  "6": {use: linkage}
examples:
  - "582 ##$aUsed with the file: Pond survey station list."
history:
  - {year: 1993, change: obsolete, successor: "580 + 787", scope: computer-files}
