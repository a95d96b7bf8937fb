# yaml-language-server: $schema=../metaschema.json
tag: "571"
label: {en: Volunteers Note, fr: Volunteers Note, machine_translated: true}
repeatable: true
indicator1: {use: type-of-information}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Volunteers note, fr: Volunteers note, machine_translated: true}, repeatable: false}
  "b":
    label: {en: Special requirements, fr: Special requirements, machine_translated: true}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
