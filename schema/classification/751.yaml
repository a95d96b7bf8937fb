# yaml-language-server: $schema=../metaschema.json
tag: "751"
use: subdivided-heading
label: {en: Index term - Geographic name, fr: Terme d'indexation - Nom géographique, machine_translated: true}
definition:
  en: >-
    A place, in authorized form, under which this class number can be looked up. A jurisdiction followed
    by one of its agencies goes in 710.
  fr: >-
    Lieu, sous sa forme autorisée, qui sert à retrouver cet indice. Une administration suivie d'un de ses
    services va en 710.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: geographic-name}
  "i": {use: index-term-explanation}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-principle
  - heading-punctuated-by-its-rules
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - dash-shown-before-subdivisions
examples:
  - fields: "751 #6$aGaspésie (Québec)"
    lang: fr
