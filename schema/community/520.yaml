# yaml-language-server: $schema=../metaschema.json
tag: "520"
label: {en: Description Note, fr: Description Note, machine_translated: true}
repeatable: true
indicator1: {use: display-constant-controller}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Description note, fr: Description note, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
