# yaml-language-server: $schema=../metaschema.json
tag: "511"
label: {en: Participant or Performer Note, fr: Note sur les participants ou les interprètes}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "#":
      use: no-information-provided
      history:
        - {change: obsolete}
    "0": {use: no-display-constant-generated}
    "1": {en: Cast, fr: Distribution}
    "2":
      label: {en: Presenter, fr: Presenter, machine_translated: true}
      history:
        - {year: 1993, change: obsolete, scope: [music, visual-materials]}
    "3":
      label: {en: Narrator, fr: Narrator, machine_translated: true}
      history:
        - {year: 1993, change: obsolete, scope: [music, visual-materials]}
  history:
    - {year: 1980, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Participant or performer note, fr: Note sur les participants ou les interprètes}
    repeatable: false
  "3":
    use: materials-specified
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
