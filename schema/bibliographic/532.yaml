# yaml-language-server: $schema=../metaschema.json
tag: "532"
label: {en: Accessibility Note, fr: Note sur l'accessibilité}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "0": {en: Accessibility technical details, fr: Accessibility technical details, machine_translated: true}
    "1": {en: Accessibility features, fr: Accessibility features, machine_translated: true}
    "2": {en: Accessibility deficiencies, fr: Accessibility deficiencies, machine_translated: true}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Summary of accessibility, fr: Sommaire de l'accessibilité}, repeatable: false}
  "3":
    use: materials-specified
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2018, change: new}
