# yaml-language-server: $schema=../metaschema.json
tag: "072"
label: {en: Human Services Code, fr: Human Services Code, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: code-source, codes: {without: ["#", "0", "1"]}}
subfields:
  "a":
    label: {en: Human services code, fr: Human services code, machine_translated: true}
    repeatable: false
  "x":
    label:
      en: Human services code subdivision
      fr: Human services code subdivision
      machine_translated: true
    repeatable: true
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
