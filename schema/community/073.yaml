# yaml-language-server: $schema=../metaschema.json
tag: "073"
label:
  en: Type of Program or Organization Code
  fr: Type of Program or Organization Code
  machine_translated: true
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Type of program or organization code
      fr: Type of program or organization code
      machine_translated: true
    repeatable: true
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
