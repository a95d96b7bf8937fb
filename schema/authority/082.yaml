# yaml-language-server: $schema=../metaschema.json
tag: "082"
label: {en: Dewey Decimal call number, fr: Cote de classification décimale Dewey}
definition:
  en: >-
    The Dewey call number under which the volumes of a series are shelved together. A class number that
    merely matches the heading goes in 083.
  fr: >-
    Cote Dewey sous laquelle les volumes d'une collection sont rangés ensemble. Un indice qui correspond
    simplement à la vedette va en 083.
repeatable: true
indicator1: {use: type-of-edition}
indicator2:
  use: source-of-call-number
  definition:
    en: >-
      0 for a number from the Library of Congress; 4 for one from another library, whose code goes in $5;
      blank when the source is not stated.
    fr: >-
      0 pour une cote de la Library of Congress; 4 pour celle d'une autre bibliothèque, dont le code va en
      $5; blanc si la source n'est pas indiquée.
  codes:
    "#": {use: no-information-provided}
subfields:
  "a":
    use: classification-number
    definition:
      en: The Dewey number under which the series, or the part of it given in $d, is classed together.
      fr: Indice Dewey sous lequel est regroupée la collection, ou la partie de celle-ci donnée en $d.
    repeatable: false
  "b":
    use: item-number
    definition:
      en: What follows the class number to give the series its own place on the shelf, such as a Cutter number.
      fr: >-
        Ce qui suit l'indice pour donner à la collection sa propre place au rayon, par exemple un chiffre
        Cutter.
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number, history: [{year: 2024, change: new, inferred: true}]}
  "1": {use: real-world-object-uri, history: [{year: 2024, change: new, inferred: true}]}
  "2": {use: edition-information}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
conventions:
  - current-practice-first
  - applies-to-shown-before-volumes
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The letters "dc" are not typed into the record; a catalogue may show them before the edition in $2.
      fr: >-
        Les lettres « dc » ne sont pas saisies dans la notice; le catalogue peut les afficher devant
        l'édition en $2.
examples:
  - "082 04$a971.4$bC132$223$5CaQMBN"
