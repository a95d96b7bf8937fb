# yaml-language-server: $schema=../metaschema.json
tag: "651"
use: subdivided-heading
label: {en: Subject added entry - Geographic name, fr: Vedette-matière - Nom géographique}
definition:
  en: >-
    A place that the resource is about, whether a country, a town, a river or a region. A place that only
    narrows a topic goes in that heading's $z.
  fr: >-
    Lieu dont traite la ressource : pays, ville, cours d'eau ou région. Un lieu qui ne fait que préciser
    un sujet va dans la sous-zone $z de cette vedette.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: geographic-name}
  "b":
    label:
      en: Geographic name following place entry element
      fr: Nom géographique suivant un élément de vedette de lieu
    repeatable: true
    history:
      - {year: 1981, change: obsolete}
  "e":
    use: relator-term
    history:
      - {year: 2005, change: new}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4": {use: subject-relationship}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [final-punctuation-in-lc-subjects]
examples:
  - "651 #0$aPrince Edward Island$xHistory$y19th century."
  - "651 #6$aGaspésie (Québec)$vCartes."
