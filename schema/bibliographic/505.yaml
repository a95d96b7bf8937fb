# yaml-language-server: $schema=../metaschema.json
tag: "505"
label: {en: Formatted Contents Note, fr: Note de dépouillement structurée}
repeatable: true
indicator1:
  use: display-constant-controller-in-bibliographic-537
  codes:
    without: ["#"]
    "0": {en: Contents, fr: Dépouillement complet}
    "1": {en: Incomplete contents, fr: Dépouillement incomplet}
    "2": {en: Partial contents, fr: Dépouillement partiel}
  formerly:
    - label: {en: Undefined, fr: Undefined, machine_translated: true}
      history:
        - {year: 1984, change: obsolete, scope: visual-materials}
indicator2:
  label: {en: Level of content designation, fr: Level of content designation, machine_translated: true}
  codes:
    "#": {en: Basic, fr: Codage minimum}
    "0": {en: Enhanced, fr: Codage enrichi}
  history:
    - {year: 1993, change: new, scope: [books, archives, computer-files, maps, music, visual-materials]}
subfields:
  "a": {label: {en: Formatted contents note, fr: Note de dépouillement structurée}, repeatable: false}
  "g": {use: miscellaneous-information, history: []}
  "r": {label: {en: Statement of responsibility, fr: Mention de responsabilité}, repeatable: true}
  "t": {label: {en: Title, fr: Titre}, repeatable: true}
  "u": {use: uniform-resource-identifier-in-authority-678}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
