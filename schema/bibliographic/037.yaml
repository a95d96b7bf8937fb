# yaml-language-server: $schema=../metaschema.json
tag: "037"
label: {en: Source of acquisition, fr: Source d'acquisition}
definition:
  en: >-
    Where the resource can be ordered, under what stock number and at what price. How the library came by
    its own copy goes in 541.
  fr: >-
    Où commander la ressource, sous quel numéro de stock et à quel prix. La façon dont la bibliothèque a
    obtenu son exemplaire va en 541.
repeatable: true
indicator1:
  label:
    en: Source of acquisition sequence
    fr: Séquence des sources d'acquisition
    machine_translated: true
  codes:
    use: sequence-of-statements
    "#":
      history:
        - {year: 2015, change: new}
    "2":
      history:
        - {year: 2015, change: new}
    "3":
      history:
        - {year: 2015, change: new}
  history:
    - {year: 2015, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Stock number, fr: Numéro d'inventaire}
    repeatable: false
    history:
      - {year: 2016, change: redescribed}
  "b":
    label: {en: Source of stock number/acquisition, fr: Source d'acquisition et du numéro d'inventaire}
    repeatable: false
  "c": {use: terms-of-availability, repeatable: true}
  "f": {use: form-of-issue, repeatable: true}
  "g":
    label: {en: Additional format characteristics, fr: Autres caractéristiques de format}
    repeatable: true
  "n": {use: note}
  "3":
    use: materials-specified
    history:
      - {year: 2015, change: new}
  "5":
    use: institution
    history:
      - {year: 2015, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {subfield: "a"}, require: ["b"]}
conventions: [no-final-period]
examples:
  - "037 ##$aPLS-114$bPond Life Society$fpaperback$c{dollar}18.00"
