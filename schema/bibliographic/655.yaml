# yaml-language-server: $schema=../metaschema.json
tag: "655"
use: subdivided-heading
label: {en: Index term - Genre/form, fr: Terme d'indexation - Genre ou forme}
definition:
  en: >-
    What the resource is, rather than what it is about: a genre such as detective fiction, a form such as
    diaries, or a physical type such as daguerreotypes.
  fr: >-
    Ce qu'est la ressource, et non ce dont elle traite : un genre comme le roman policier, une forme comme
    le journal intime ou un type matériel comme le daguerréotype.
repeatable: true
indicator1:
  label: {en: Type of heading, fr: Type de vedette, machine_translated: true}
  codes:
    "#": {en: Basic, fr: Vedette de base}
    "0": {en: Faceted, fr: Vedette à facettes}
  history:
    - {year: 1993, change: new}
indicator2:
  use: thesaurus-of-subject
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
  "2": {use: source-of-term, codelist: [genre-form-sources, subject-sources]}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [final-punctuation-in-principle]
examples:
  - "655 #7$aField guides.$2lcgft"
  - "655 #7$aRomans historiques.$2rvmgf"
