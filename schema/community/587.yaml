# yaml-language-server: $schema=../metaschema.json
tag: "587"
label: {en: Other Information Available Note, fr: Other Information Available Note, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Other information available note
      fr: Other information available note
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
