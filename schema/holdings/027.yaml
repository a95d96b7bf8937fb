# yaml-language-server: $schema=../metaschema.json
tag: "027"
label: {en: Standard Technical Report Number, fr: Numéro normalisé de rapport technique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: standard-technical-report-number}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z":
    label: {en: Canceled/invalid STRN, fr: Canceled/invalid STRN, machine_translated: true}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
