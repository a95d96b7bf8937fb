# yaml-language-server: $schema=../metaschema.json
tag: "651"
use: subdivided-heading
label: {en: Subject added entry - Geographic name, fr: Vedette-matière - Nom géographique}
definition:
  en: A place that is the subject of the resource, as with a local history society. The area served goes in 522.
  fr: >-
    Lieu qui est le sujet de la ressource, comme pour une société d'histoire locale. Le territoire
    desservi va en 522.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: geographic-name}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-principle
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - heading-drops-initial-article
examples:
  - "651 #0$aCape Breton Island (N.S.)$xHistory."
  - "651 #6$aGaspésie (Québec)$xHistoire."
