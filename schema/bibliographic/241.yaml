# yaml-language-server: $schema=../metaschema.json
tag: "241"
label: {en: Romanized Title, fr: Titre en caractères latins}
repeatable: false
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
subfields:
  "a": {label: {en: Romanized title, fr: Titre en caractères latins}, repeatable: false}
  "h": {use: medium}
history:
  - {year: 1982, change: obsolete, scope: [books, archives, computer-files, maps, music, visual-materials]}
