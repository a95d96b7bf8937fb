# yaml-language-server: $schema=../metaschema.json
tag: "372"
label: {en: Field of activity, fr: Domaine d'activité}
definition:
  en: >-
    The subject or line of business in which a person, family or body works, such as botany. What a person
    is called for doing it, botanist, goes in 374.
  fr: >-
    Discipline ou secteur dans lequel travaille une personne, une famille ou une collectivité, par exemple
    la botanique. Le nom du métier, botaniste, va en 374.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Field of activity, fr: Domaine d'activité}
    definition:
      en: >-
        One discipline, pursuit or line of business. Those that belong to different periods go in separate
        fields.
      fr: >-
        Une discipline, une activité ou un secteur d'affaires. Ceux qui relèvent de périodes différentes
        vont dans des zones distinctes.
    repeatable: true
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: [source-of-term, holds-vocabulary]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "372 ##$aGeology$aPaleontology$2lcsh"
  - "372 ##$aBotanique$2rvm"
history:
  - {year: 2009, change: new}
  - {year: 2023, change: redescribed}
