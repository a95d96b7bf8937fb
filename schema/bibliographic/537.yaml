# yaml-language-server: $schema=../metaschema.json
tag: "537"
label: {en: Source of Data Note, fr: Note sur la source des données}
repeatable: false
indicator1: {use: optional-display-constant}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source of data note, fr: Note sur la source des données}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: computer-files}
