# yaml-language-server: $schema=../metaschema.json
tag: "334"
label: {en: Mode of Issuance, fr: Mode de parution}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Mode of issuance term, fr: Terme du mode de parution}, repeatable: false}
  "b": {label: {en: Mode of issuance code, fr: Code du mode de parution}, repeatable: false}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2021, change: new}
