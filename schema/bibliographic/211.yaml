# yaml-language-server: $schema=../metaschema.json
tag: "211"
label: {en: Acronym or Shortened Title, fr: ACRONYME OU TITRE ABRÉGÉ}
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-characters-in-bibliographic-211}
subfields:
  "a": {label: {en: Acronym or shortened title, fr: Acronyme ou titre abrégé}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: computer-files}
