# yaml-language-server: $schema=../metaschema.json
tag: "673"
label: {en: Segmented Classification Number, fr: Segmented Classification Number, machine_translated: true}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number-single-number-or-beginning-number-of-span}
  "c": {use: classification-number-ending-number-of-span}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table, history: [], formerly: []}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number-in-bibliographic-363}
history:
  - {year: 2008, change: new}
