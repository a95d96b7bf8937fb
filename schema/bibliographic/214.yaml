# yaml-language-server: $schema=../metaschema.json
tag: "214"
label: {en: Augmented Title, fr: Titre augmenté}
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-in-older-fields}
subfields:
  "a": {label: {en: Augmented title, fr: Titre augmenté}, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: [books, computer-files]}
