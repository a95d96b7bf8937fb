# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label: {en: Added Entry-Uncontrolled Name, fr: Vedette secondaire--Nom entré sans vérification}
repeatable: true
indicator1: {use: type-of-name}
indicator2: {use: undefined}
subfields:
  "a": {use: name}
  "e": {use: relator-term}
  "0":
    use: authority-number
    history:
      - {year: 2023, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2023, change: new}
  "4": {use: name-relationship}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "7":
    use: data-provenance
    history:
      - {year: 2023, change: new}
  "8": {use: field-link}
