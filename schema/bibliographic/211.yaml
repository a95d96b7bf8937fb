# yaml-language-server: $schema=../metaschema.json
tag: "211"
label: {en: Acronym or Shortened Title, fr: ACRONYME OU TITRE ABRÉGÉ}
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-in-older-fields}
subfields:
  "a": {label: {en: Acronym or shortened title, fr: ACRONYME OU TITRE ABRÉGÉ}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: computer-files}
