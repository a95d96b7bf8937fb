# yaml-language-server: $schema=../metaschema.json
tag: "673"
label: {en: Title Not Related to the Entity, fr: Titre distinct de l'entité}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-characters, codes: {without: ["0-9"]}}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "f": {use: date}
  "w": {use: bibliographic-record-control-number}
  "0": {use: authority-record-control-number-or-standard-number}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2013, change: new}
