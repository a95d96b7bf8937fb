# yaml-language-server: $schema=../metaschema.json
tag: "575"
label:
  en: Accommodations for the Disabled Note
  fr: Accommodations for the Disabled Note
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Accommodations for the disabled note
      fr: Accommodations for the disabled note
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
