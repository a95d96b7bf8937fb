# yaml-language-server: $schema=../metaschema.json
tag: "711"
use: subdivided-heading
label: {en: Index term - Meeting name, fr: Terme d'indexation - Nom de réunion, machine_translated: true}
definition:
  en: >-
    A conference or other organized event, in authorized form, under which this class number can be looked
    up. A meeting entered under a body goes in 710.
  fr: >-
    Congrès ou autre manifestation, sous sa forme autorisée, qui sert à retrouver cet indice. Une réunion
    entrée sous une collectivité va en 710.
repeatable: true
indicator1: {use: type-of-meeting-name}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: meeting-name}
  "b":
    label: {en: Number, fr: Numérotation}
    repeatable: true
    history:
      - {change: obsolete, successor: "$n", repair: meeting-number}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting-or-treaty-signing, repeatable: false}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i": {use: index-term-explanation}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-or-meeting-number}
  "p": {use: part-name-of-work}
  "q": {use: meeting-after-jurisdiction}
  "s": {use: version, repeatable: false}
  "t": {use: title-of-work}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - {use: meeting-follows-jurisdiction}
conventions:
  - final-punctuation-in-principle
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - title-after-name-drops-article
  - dash-shown-before-subdivisions
examples:
  - "711 20$aCouncil of Trent$d(1545-1563 :$cTrento, Italy)"
