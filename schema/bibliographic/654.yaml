# yaml-language-server: $schema=../metaschema.json
tag: "654"
use: subdivided-heading
label: {en: Subject Added Entry-Faceted Topical Terms, fr: Vedette-matière - Termes à facettes}
repeatable: true
indicator1: {use: level-of-subject}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Focus term, fr: Terme dominant}, repeatable: true}
  "b": {use: non-focus-term}
  "c": {use: facet-hierarchy-designation}
  "e":
    use: relator-term
    history:
      - {year: 2005, change: new}
  "v": {use: form-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4": {use: subject-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
