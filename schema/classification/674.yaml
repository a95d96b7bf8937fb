# yaml-language-server: $schema=../metaschema.json
tag: "674"
label: {en: Segmentation Instruction, fr: Segmentation Instruction, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number-single-number-or-beginning-number-of-span}
  "c": {use: classification-number-ending-number-of-span}
  "i": {use: explanatory-text}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table, history: [], formerly: []}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number-in-bibliographic-363}
history:
  - {year: 2008, change: new}
