# yaml-language-server: $schema=../metaschema.json
tag: "536"
label: {en: Funding Source Note, fr: Funding Source Note, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Funding source note, fr: Funding source note, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
