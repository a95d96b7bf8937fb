# yaml-language-server: $schema=../metaschema.json
tag: "556"
label: {en: Information About Documentation Note, fr: Note des données concernant la documentation}
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Documentation, fr: Documentation}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Information about documentation note, fr: Note des données concernant la documentation}
    repeatable: false
  "z": {use: isbn}
  "6": {use: linkage}
  "8": {use: field-link}
