# yaml-language-server: $schema=../metaschema.json
tag: "386"
label: {en: Creator/Contributor Characteristics, fr: Caractéristiques de l'auteur/contributeur}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creator/contributor term, fr: Terme identifiant le créateur ou le collaborateur}
    repeatable: true
  "b":
    label: {en: Creator/contributor code, fr: Code identifiant le créateur ou le collaborateur}
    repeatable: true
  "i":
    use: relationship-information
    history:
      - {year: 2017, change: new}
  "m": {use: demographic-group-term}
  "n": {use: demographic-group-code}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "4":
    use: relationship
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2013, change: new}
