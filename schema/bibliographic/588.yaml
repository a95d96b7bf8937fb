# yaml-language-server: $schema=../metaschema.json
tag: "588"
label: {en: Source of Description Note, fr: Source de la note descriptive}
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    without: ["8"]
    "#":
      history:
        - {year: 2014, change: new}
    "0":
      label: {en: Source of description, fr: Source of description, machine_translated: true}
      history:
        - {year: 2014, change: new}
    "1":
      label: {en: Latest issue consulted, fr: Latest issue consulted, machine_translated: true}
      history:
        - {year: 2014, change: new}
  history:
    - {year: 2014, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source of description note, fr: Source de la note descriptive}, repeatable: false}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2009, change: new}
