# yaml-language-server: $schema=../metaschema.json
tag: "576"
label: {en: Services Available Note, fr: Services Available Note, machine_translated: true}
repeatable: true
indicator1:
  use: type-of-information
  codes:
    "0": {en: Child care arrangements, fr: Child care arrangements, machine_translated: true}
    "1": {en: Speakers bureau, fr: Speakers bureau, machine_translated: true}
    "2": {en: Mutual support groups, fr: Mutual support groups, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Services available note, fr: Services available note, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
