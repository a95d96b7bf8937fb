# yaml-language-server: $schema=../metaschema.json
tag: "211"
label: {en: Acronym or shortened title, fr: Acronyme ou titre abrégé}
definition:
  en: Held the acronym or short name of a computer file; use 246.
  fr: Contenait le sigle ou le nom abrégé d'un fichier d'ordinateur; on emploie la zone 246.
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-zero-to-nine}
subfields:
  "a": {label: {en: Acronym or shortened title, fr: Acronyme ou titre abrégé}, repeatable: false}
  "6": {use: linkage}
examples:
  - "211 10$aPONDSTAT"
history:
  - {year: 1993, change: obsolete, successor: "246", scope: computer-files}
