# yaml-language-server: $schema=../metaschema.json
tag: "570"
label: {en: Personnel Note, fr: Personnel Note, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Personnel note, fr: Personnel note, machine_translated: true}, repeatable: false}
  "b":
    label: {en: Election information, fr: Election information, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
