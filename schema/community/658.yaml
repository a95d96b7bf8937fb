# yaml-language-server: $schema=../metaschema.json
tag: "658"
use: heading
label: {en: Index term - Curriculum objective, fr: Terme d'indexation - Objectif du programme d'études}
definition:
  en: A school curriculum goal that the program or visit helps to meet, so that teachers can find it.
  fr: >-
    Objectif d'un programme d'études que l'activité ou la visite aide à atteindre, afin que les
    enseignants puissent la repérer.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: main-curriculum-objective}
  "b": {use: subordinate-curriculum-objective}
  "c": {use: curriculum-code}
  "d":
    use: correlation-factor
    definition:
      en: How closely the resource meets the goal.
      fr: Mesure dans laquelle la ressource répond à l'objectif.
  "2": {use: source-of-term-or-code, codelist: curriculum-objective-sources}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "658 ##$aScience et technologie$bcycle de vie des insectes.$2local"
