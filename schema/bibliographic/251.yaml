# yaml-language-server: $schema=../metaschema.json
tag: "251"
label: {en: Version Information, fr: Information sur la version}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: version}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2018, change: new}
