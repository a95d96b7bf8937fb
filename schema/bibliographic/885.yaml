# yaml-language-server: $schema=../metaschema.json
tag: "885"
label: {en: Matching Information, fr: Information sur l'appariement}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Matching information, fr: Information sur l'appariement}, repeatable: false}
  "b":
    label: {en: Status of matching and its checking, fr: Statut de l'appariement et de sa vérification}
    repeatable: false
  "c": {label: {en: Confidence value, fr: Niveau de fiabilité}, repeatable: false}
  "d": {label: {en: Generation date, fr: Date de la génération}, repeatable: false}
  "w": {use: record-control-number, repeatable: true, history: []}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "5": {use: institution, repeatable: false}
history:
  - {year: 2016, change: new}
