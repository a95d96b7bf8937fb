# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject Added Entry-Chronological Term, fr: Vedette-matière - Terme chronologique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-in-bibliographic-x00}
subfields:
  "a": {use: chronological-term}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    use: authority-record-control-number-or-standard-number-in-authority-260
    label:
      en: Authority record control number or standard number
      fr: Numéro de contrôle de notice d'autorité
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
rules:
  - {use: source-goes-with-indicator-7}
history:
  - {year: 2002, change: new}
