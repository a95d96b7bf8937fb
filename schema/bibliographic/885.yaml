# yaml-language-server: $schema=../metaschema.json
tag: "885"
label: {en: Matching information, fr: Information sur l'appariement}
definition:
  en: >-
    The outcome of an automatic comparison with another record that may describe the same thing, left for
    a cataloguer to confirm or reject.
  fr: >-
    Résultat de la comparaison automatique avec une autre notice qui décrit peut-être la même chose,
    laissé au catalogueur pour qu'il le confirme ou le rejette.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Matching information, fr: Information sur l'appariement}, repeatable: false}
  "b":
    label: {en: Status of matching and its checking, fr: Statut de l'appariement et de sa vérification}
    repeatable: false
  "c": {label: {en: Confidence value, fr: Niveau de fiabilité}, repeatable: false}
  "d": {use: holds-date, label: {en: Generation date, fr: Date de la génération}, repeatable: false}
  "w": {use: record-control-number, repeatable: true, history: []}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "5": {use: institution, repeatable: false}
examples:
  - "885 ##$atitle-and-isbn-match$bnot yet checked$c0.92$d20260115$w(OCoLC)1402738516"
history:
  - {year: 2016, change: new}
