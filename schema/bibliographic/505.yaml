# yaml-language-server: $schema=../metaschema.json
tag: "505"
label: {en: Formatted Contents Note, fr: Note de dépouillement structurée}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "0": {en: Contents, fr: Dépouillement complet}
    "1": {en: Incomplete contents, fr: Dépouillement incomplet}
    "2": {en: Partial contents, fr: Dépouillement partiel}
    "8": {use: no-display-constant-generated}
  formerly:
    - label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1984, change: obsolete, scope: visual-materials}
indicator2:
  label: {en: Level of content designation, fr: Level of content designation, machine_translated: true}
  codes:
    "#": {en: Basic, fr: Vedette de base}
    "0": {en: Enhanced, fr: Codage enrichi}
  history:
    - {year: 1993, change: new, scope: [books, archives, computer-files, maps, music, visual-materials]}
subfields:
  "a": {label: {en: Formatted contents note, fr: Note de dépouillement structurée}, repeatable: false}
  "g": {use: miscellaneous-information, history: []}
  "r": {label: {en: Statement of responsibility, fr: Mention de responsabilité}, repeatable: true}
  "t": {label: {en: Title, fr: Titre}, repeatable: true}
  "u": {use: uri-in-notes}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
