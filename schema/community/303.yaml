# yaml-language-server: $schema=../metaschema.json
tag: "303"
label: {en: Subordinate Entities, fr: Subordinate Entities, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Name or description, fr: Name or description, machine_translated: true}
    repeatable: false
  "b": {label: {en: Schedule, fr: Schedule, machine_translated: true}, repeatable: false}
  "c": {label: {en: Location, fr: Emplacement}, repeatable: true}
  "p": {use: contact-person}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
