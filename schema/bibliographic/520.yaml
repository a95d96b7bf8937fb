# yaml-language-server: $schema=../metaschema.json
tag: "520"
label: {en: "Summary, Etc.", fr: "Résumé, etc."}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "#": {en: Summary, fr: Résumé}
    "0": {en: Subject, fr: Sujet}
    "1": {en: Review, fr: Critique}
    "2": {en: Scope and content, fr: Portée et contenu}
    "3": {en: Abstract, fr: Extrait}
    "4":
      label: {en: Content advice, fr: Content advice, machine_translated: true}
      history:
        - {year: 2007, change: new}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: "Summary, etc.", fr: "Résumé, etc."}, repeatable: false}
  "b": {label: {en: Expansion of summary note, fr: Développement du résumé}, repeatable: false}
  "c":
    label: {en: Assigning source, fr: Source d'attribution}
    repeatable: false
    history:
      - {year: 2007, change: new}
  "u": {use: uri-in-notes}
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, scope: [books, archives, computer-files, serials]}
  "2":
    use: source
    history:
      - {year: 2007, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
