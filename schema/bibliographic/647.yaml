# yaml-language-server: $schema=../metaschema.json
tag: "647"
use: subdivided-heading
label: {en: Subject Added Entry-Named Event, fr: Vedette-matière - Événement nommé}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus}
subfields:
  "a": {label: {en: Named event, fr: Événement nommé}, repeatable: false}
  "c": {use: location-of-named-event}
  "d": {use: date-of-named-event}
  "e":
    use: relator-term
    history:
      - {year: 2024, change: new, inferred: true}
  "g": {use: miscellaneous-information, history: []}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4":
    use: relationship
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2016, change: new}
