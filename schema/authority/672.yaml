# yaml-language-server: $schema=../metaschema.json
tag: "672"
label: {en: Title Related to the Entity, fr: Titre associé à l'entité}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-characters, codes: {without: ["0-9"]}}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "f": {use: date}
  "i":
    use: relationship-information
    history:
      - {year: 2021, change: new}
  "w": {use: bibliographic-record-control-number}
  "0": {use: authority-record-control-number-or-standard-number}
  "1": {use: real-world-object-uri}
  "4":
    use: relationship
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2013, change: new}
