# yaml-language-server: $schema=../metaschema.json
tag: "658"
use: heading
label: {en: Index term - Curriculum objective, fr: Terme d'indexation - Objectif du programme d'études}
definition:
  en: >-
    A learning goal that the resource helps to teach, taken from a published curriculum, with its code and
    how well the two match.
  fr: >-
    Objectif d'apprentissage que la ressource aide à atteindre, tiré d'un programme d'études publié, avec
    son code et le degré de concordance.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: main-curriculum-objective}
  "b": {use: subordinate-curriculum-objective}
  "c": {use: curriculum-code}
  "d": {use: correlation-factor}
  "0":
    use: authority-number
    history:
      - {year: 2023, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2023, change: new}
  "2": {use: source-of-term-or-code, codelist: curriculum-objective-sources}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-principle
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: As a rule, no mark separates the objectives, the code and the correlation factor.
      fr: En règle générale, aucun signe ne sépare les objectifs, le code et le coefficient de corrélation.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A colon before $b, square brackets around $c and a dash before $d are not typed; the catalogue may add
        them.
      fr: >-
        On ne saisit ni le deux-points devant $b, ni les crochets autour de $c, ni le tiret devant $d; le
        catalogue peut les ajouter.
examples:
  - "658 ##$aOrganisms and environments$bdescribe the food chains of a pond$dhighly correlated.$2teks"
