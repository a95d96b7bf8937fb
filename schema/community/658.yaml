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
conventions:
  - final-punctuation-in-principle
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The objective, its code and its correlation factor usually have no punctuation between them.
      fr: >-
        L'objectif, son code et son coefficient de corrélation ne sont d'ordinaire séparés par aucune
        ponctuation.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A catalogue may show a colon before $b, square brackets around $c and a dash before $d. None of
        these is typed into the record.
      fr: >-
        Le catalogue peut afficher un deux-points devant $b, des crochets autour de $c et un tiret devant
        $d. Rien de cela n'est saisi dans la notice.
examples:
  - "658 ##$aScience et technologie$bcycle de vie des insectes.$2local"
