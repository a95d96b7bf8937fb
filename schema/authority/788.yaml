# yaml-language-server: $schema=../metaschema.json
tag: "788"
label: {en: Complex Linking Entry Data, fr: Données de liaison des vedettes complexes}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: thesaurus}
subfields:
  "a": {use: heading-referred-to}
  "i":
    use: explanatory-text
    history:
      - {year: 2014, change: new}
  "u": {use: record-control-number}
  "2": {use: source-of-heading-or-term}
  "4": {use: relationship}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
