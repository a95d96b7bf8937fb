# yaml-language-server: $schema=../metaschema.json
tag: "580"
label: {en: Linking Entry Complexity Note, fr: Note de liaison complexe des vedettes}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Linking entry complexity note, fr: Note de liaison complexe des vedettes}
    repeatable: false
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
