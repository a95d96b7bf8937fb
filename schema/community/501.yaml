# yaml-language-server: $schema=../metaschema.json
tag: "501"
label: {en: Currency of Information Note, fr: Currency of Information Note, machine_translated: true}
repeatable: true
indicator1: {use: display-constant-controller}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Currency of information note, fr: Currency of information note, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
