# yaml-language-server: $schema=../metaschema.json
tag: "505"
label: {en: Programs Note, fr: Programs Note, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Specific programs note, fr: Specific programs note, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
