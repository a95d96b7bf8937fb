# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject added entry - Chronological term, fr: Vedette-matière - Terme chronologique}
definition:
  en: >-
    A date or period that is itself a subject of the resource, as with a re-enactment society, taken from
    a vocabulary such as FAST. A period that only narrows another heading goes in $y of that heading, and
    the dates of an event in 046.
  fr: >-
    Date ou période qui est en soi un sujet de la ressource, comme pour une société de reconstitution
    historique, tirée d'un vocabulaire tel que FAST. Une période qui ne fait que restreindre une autre
    vedette va en $y de celle-ci, et les dates d'un événement, en 046.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: thesaurus
  definition:
    en: >-
      The vocabulary that the term comes from. Use 7, with a code in $2, for one that has no value of its
      own, and 4 for a controlled list that has no code either; a term from no list goes in 653.
    fr: >-
      Vocabulaire d'où provient le terme. Employer 7, avec un code en $2, pour celui qui n'a pas de valeur
      propre, et 4 pour une liste contrôlée qui n'a pas non plus de code; un terme libre va en 653.
subfields:
  "a":
    use: chronological-term
    definition:
      en: The year, span of years or named period, as the vocabulary writes it.
      fr: Année, tranche d'années ou époque nommée, telle que l'écrit le vocabulaire.
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "648 #7$a1700-1799$2fast"
  - "648 #7$a1939-1945$2fast"
  - "648 #4$a17e siècle$zNouvelle-France$vExpositions"
  - "648 #7$3Lecture series$a1867$2fast"
history:
  - {year: 2002, change: new}
