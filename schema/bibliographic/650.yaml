# yaml-language-server: $schema=../metaschema.json
tag: "650"
use: subdivided-heading
label: {en: Subject added entry - Topical term, fr: Vedette-matière - Nom commun}
definition:
  en: >-
    What the resource is about, as a topic from a controlled vocabulary, which subdivisions may narrow.
    What it is, rather than what it is about, goes in 655, and free keywords in 653.
  fr: >-
    Sujet de la ressource, exprimé par un nom commun tiré d'un vocabulaire contrôlé et que des
    subdivisions peuvent préciser. Ce qu'elle est, plutôt que ce dont elle traite, va en 655, et les
    mots-clés libres, en 653.
repeatable: true
indicator1: {use: level-of-subject}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: topical-entry-element}
  "b":
    use: topic-after-place
    formerly:
      - label:
          en: Topical term following geographic name as entry element
          fr: Nom commun suivant un nom géographique comme élément de classement
        history:
          - {year: 1981, change: obsolete}
  "c": {label: {en: Location of event, fr: Lieu de l'événement}, repeatable: false}
  "d": {label: {en: Active dates, fr: Dates d'activité}, repeatable: false}
  "e": {use: relator-term}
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
  - "650 #0$aPond ecology$zOntario$vJuvenile literature."
  - "650 #6$aÉcologie des étangs$zQuébec (Province)"
  - "650 #7$aWetland ecology.$2fast"
