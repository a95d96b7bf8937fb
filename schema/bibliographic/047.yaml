# yaml-language-server: $schema=../metaschema.json
tag: "047"
label: {en: Form of Musical Composition Code, fr: Code de forme musicale}
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Source of code, fr: Source du code}
  codes:
    "#": {en: MARC musical composition code, fr: MARC musical composition code, machine_translated: true}
    "7": {use: source-in-subfield-2}
  history:
    - {year: 2006, change: new}
subfields:
  "a": {label: {en: Form of musical composition code, fr: Code de forme musicale}, repeatable: true}
  "2":
    use: source-of-code
    history:
      - {year: 2006, change: new}
  "8": {use: field-link}
history:
  - {year: 2006, change: redefined}
