# yaml-language-server: $schema=../metaschema.json
tag: "653"
use: heading
label: {en: Index Term-Uncontrolled, fr: Terme d'indexation--Vedette non contrôlée}
repeatable: true
indicator1: {use: level-of-index-term}
indicator2:
  use: type-of-term-or-name
  history:
    - {year: 2007, change: new}
subfields:
  "a": {label: {en: Uncontrolled term, fr: Terme non contrôlé}, repeatable: true}
  "0":
    use: authority-number
    history:
      - {year: 2023, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2023, change: new}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
