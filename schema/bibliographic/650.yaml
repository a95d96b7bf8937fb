# yaml-language-server: $schema=../metaschema.json
tag: "650"
use: subdivided-heading
label: {en: Subject Added Entry-Topical Term, fr: Vedette-matière - Nom commun}
repeatable: true
indicator1: {use: level-of-subject}
indicator2: {use: thesaurus}
subfields:
  "a": {use: topical-entry-element}
  "b":
    use: topic-after-place
    formerly:
      - label:
          en: Topical term following geographic name as entry element
          fr: Nom commun suivant un nom géographique élément de classement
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
