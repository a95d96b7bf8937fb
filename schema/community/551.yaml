# yaml-language-server: $schema=../metaschema.json
tag: "551"
label: {en: Budget Note, fr: Budget Note, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Budget note, fr: Budget note, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
