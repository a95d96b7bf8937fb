# yaml-language-server: $schema=../metaschema.json
tag: "752"
use: heading
label: {en: Added Entry-Hierarchical Place Name, fr: Vedette secondaire--Nom hiérarchique de lieu}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: country-or-larger-entity
    history:
      - {year: 2005, change: renamed}
  "b":
    use: first-order-political-jurisdiction
    history:
      - {year: 2005, change: renamed}
  "c":
    use: intermediate-political-jurisdiction
    history:
      - {year: 2005, change: renamed}
  "d": {use: city}
  "e":
    use: relator-term
    history:
      - {year: 2016, change: new}
  "f":
    label: {en: City subsection, fr: Subdivision municipale}
    repeatable: true
    history:
      - {year: 2005, change: new}
  "g":
    use: other-region-or-feature
    history:
      - {year: 2005, change: new}
  "h":
    use: extraterrestrial-area
    history:
      - {year: 2005, change: new}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2005, change: new}
  "4":
    use: relationship
    history:
      - {year: 2016, change: new}
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}
  "6": {use: linkage}
  "8": {use: field-link}
