# yaml-language-server: $schema=../metaschema.json
tag: "574"
label:
  en: Transportation and Directions Note
  fr: Transportation and Directions Note
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Transportation and directions note
      fr: Transportation and directions note
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
