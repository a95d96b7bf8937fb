# yaml-language-server: $schema=../metaschema.json
tag: "373"
label: {en: Associated Group, fr: Groupe associé}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Associated group, fr: Groupe associé}
    repeatable: true
    history:
      - {year: 2011, change: renamed}
      - {year: 2011, change: redefined}
  "i":
    use: relationship-information
    history:
      - {year: 2022, change: new}
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uniform-resource-identifier}
  "v": {use: source-of-information}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x48}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "4":
    use: relationship
    history:
      - {year: 2022, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2009, change: new}
  - {year: 2011, change: renamed}
  - {year: 2011, change: redefined}
