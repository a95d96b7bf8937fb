# yaml-language-server: $schema=../metaschema.json
tag: "688"
use: heading
label: {en: Subject Added Entry-Type of Entity Unspecified, fr: Vedette-matière--Type d'entité non spécifié}
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: "Source of name, title, or term", fr: "Source du nom, du titre ou du terme"}
  codes:
    "#": {use: no-information-provided}
    "7": {use: source-in-subfield-2}
subfields:
  "a": {label: {en: "Name, title, or term", fr: "Nom, titre ou terme"}, repeatable: false}
  "e": {use: relator-term}
  "g": {use: miscellaneous-information, history: []}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2":
    label: {en: "Source of name, title, or term", fr: "Source du nom, du titre ou du terme"}
    repeatable: false
  "3": {use: materials-specified}
  "4": {use: relationship}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2019, change: new}
