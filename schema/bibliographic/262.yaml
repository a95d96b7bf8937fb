# yaml-language-server: $schema=../metaschema.json
tag: "262"
label:
  en: Imprint Statement for Sound Recordings (Pre-AACR 1)
  fr: Imprint Statement for Sound Recordings (Pre-AACR 1)
  machine_translated: true
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: place-of-production-release, repeatable: false}
  "b": {label: {en: Publisher or trade name, fr: Nom de l'éditeur ou nom commercial}, repeatable: false}
  "c": {use: date-of-production-release, repeatable: false}
  "k": {use: serial-identification}
  "l": {use: matrix-and-or-take-number, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {change: obsolete}
