# yaml-language-server: $schema=../metaschema.json
tag: "572"
label:
  en: Affiliation and Other Relationships Note
  fr: Affiliation and Other Relationships Note
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Affiliation and other relationships note
      fr: Affiliation and other relationships note
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
