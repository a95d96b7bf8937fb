# yaml-language-server: $schema=../metaschema.json
tag: "388"
label: {en: Time Period of Creation, fr: Période associée à la création}
repeatable: true
indicator1:
  label: {en: Type of time period, fr: Type of time period, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "1": {en: Creation of work, fr: Creation of work, machine_translated: true}
    "2": {en: Creation of aggregate work, fr: Creation of aggregate work, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Time period of creation term, fr: Terme concernant la période associée à la création}
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2014, change: new}
