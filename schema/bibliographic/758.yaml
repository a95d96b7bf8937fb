# yaml-language-server: $schema=../metaschema.json
tag: "758"
use: heading
label: {en: Resource Identifier, fr: Vedette secondaire - Identificateur de ressource}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Label, fr: Étiquette}, repeatable: false}
  "i": {use: relationship-information}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new}
  "3": {use: materials-specified}
  "4": {use: relationship}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2017, change: new}
