# yaml-language-server: $schema=../metaschema.json
tag: "521"
label: {en: Target Group Note, fr: Target Group Note, machine_translated: true}
repeatable: true
indicator1: {use: display-constant-controller}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Target group note, fr: Target group note, machine_translated: true}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
