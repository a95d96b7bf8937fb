# yaml-language-server: $schema=../metaschema.json
tag: "681"
label:
  en: Classification Example Tracing Note
  fr: Classification Example Tracing Note
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number-single-number-or-beginning-number-of-span}
  "c": {use: classification-number-ending-number-of-span-in-classification-680}
  "i": {use: explanatory-text}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
