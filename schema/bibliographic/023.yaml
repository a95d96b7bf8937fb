# yaml-language-server: $schema=../metaschema.json
tag: "023"
label: {en: Cluster ISSN, fr: ISSN de regroupement}
repeatable: true
indicator1:
  label: {en: Type of Cluster ISSN, fr: Type of Cluster ISSN, machine_translated: true}
  codes:
    "0": {en: ISSN-L, fr: ISSN-L}
    "1": {en: ISSN-H, fr: ISSN-H, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Cluster ISSN, fr: ISSN de regroupement}, repeatable: false}
  "y": {label: {en: Incorrect Cluster ISSN, fr: ISSN de regroupement incorrect}, repeatable: true}
  "z": {label: {en: Canceled Cluster ISSN, fr: ISSN de regroupement annulé}, repeatable: true}
  "0": {use: authority-number, repeatable: false}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2023, change: new}
