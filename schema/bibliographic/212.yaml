# yaml-language-server: $schema=../metaschema.json
tag: "212"
label: {en: Variant Access Title, fr: VARIANTE DU TITRE}
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Variant access title, fr: VARIANTE DU TITRE}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: serials}
