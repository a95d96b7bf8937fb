# yaml-language-server: $schema=../metaschema.json
tag: "335"
label: {en: Extension Plan, fr: Plan d'extension}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Extension plan term, fr: Terme du plan d'extension}, repeatable: false}
  "b": {label: {en: Extension plan code, fr: Code du plan d'extension}, repeatable: false}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2020, change: new}
