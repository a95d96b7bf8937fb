# yaml-language-server: $schema=../metaschema.json
tag: "581"
label: {en: Publications Note, fr: Publications Note, machine_translated: true}
repeatable: true
indicator1: {use: display-constant-controller}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Publications note, fr: Publications note, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
