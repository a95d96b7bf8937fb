# yaml-language-server: $schema=../metaschema.json
tag: "084"
label: {en: Classification Scheme and Edition, fr: Système de classification et d'édition}
repeatable: false
indicator1:
  use: type-of-edition
  codes:
    without: ["#", "2", "7"]
    "8": {en: Other, fr: Autre}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Classification scheme code, fr: Code de schéma de classification}, repeatable: false}
  "b": {label: {en: Edition title, fr: Titre d'édition}, repeatable: false}
  "c": {use: edition-identifier}
  "d": {label: {en: Source edition identifier, fr: Identifiant pour l'édition source}, repeatable: false}
  "e": {use: language-code}
  "f": {use: authorization}
  "n": {label: {en: Variations, fr: Variations}, repeatable: true}
  "q":
    use: assigning-agency-in-bibliographic-084
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
