# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: Scope Note, fr: Scope Note, machine_translated: true}
repeatable: true
indicator1:
  label: {en: Hierarchical force, fr: Hierarchical force, machine_translated: true}
  codes:
    "0":
      en: Not applicable or no hierarchical force
      fr: Not applicable or no hierarchical force
      machine_translated: true
    "1": {en: Hierarchical force, fr: Hierarchical force, machine_translated: true}
    "2": {en: Semihierarchical force, fr: Semihierarchical force, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number-single-number-or-beginning-number-of-span}
  "c": {use: classification-number-ending-number-of-span-in-classification-680}
  "i": {use: explanatory-text}
  "t": {use: topic}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table}
  "z": {use: table-identification}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number-in-bibliographic-363}
