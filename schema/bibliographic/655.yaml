# yaml-language-server: $schema=../metaschema.json
tag: "655"
use: subdivided-heading
label: {en: Index Term-Genre/Form, fr: Terme d'indexation--Genre ou forme}
repeatable: true
indicator1:
  label: {en: Type of heading, fr: Type of heading, machine_translated: true}
  codes:
    "#": {en: Basic, fr: Vedette de base}
    "0": {en: Faceted, fr: Vedette à facettes}
  history:
    - {year: 1993, change: new}
indicator2:
  use: thesaurus
  history:
    - {year: 2002, change: redefined, was: {label: {en: Source of term, fr: Source du terme}}}
subfields:
  "a":
    label: {en: Genre/form data or focus term, fr: Données ou terme dominant sur le genre ou la forme}
    repeatable: false
  "b": {use: non-focus-term}
  "c": {use: facet-hierarchy-designation}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
