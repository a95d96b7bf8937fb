# yaml-language-server: $schema=../metaschema.json
tag: "353"
label: {en: Complex See Also Reference, fr: Renvoi complexe « voir aussi »}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number-referred-to-single-number-or-beginning-number-of-span}
  "c": {use: classification-number-referred-to-ending-number-of-span}
  "i": {use: explanatory-text}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table-in-classification-x53}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
