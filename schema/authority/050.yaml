# yaml-language-server: $schema=../metaschema.json
tag: "050"
label: {en: Library of Congress call number, fr: Cote de la Library of Congress}
definition:
  en: >-
    The Library of Congress call number under which the volumes of a series are shelved together. A class
    number that merely matches the heading goes in 053.
  fr: >-
    Cote de la Library of Congress sous laquelle les volumes d'une collection sont rangés ensemble. Un
    indice qui correspond simplement à la vedette va en 053.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-call-number
  definition:
    en: 0 for a number from the Library of Congress; 4 for one from another library, whose code goes in $5.
    fr: 0 pour une cote de la Library of Congress; 4 pour celle d'une autre bibliothèque, dont le code va en $5.
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1982, change: obsolete}
  history:
    - {year: 1982, change: new}
subfields:
  "a":
    use: classification-number
    definition:
      en: The class part of the call number, from the LC schedules.
      fr: Partie de la cote qui indique la classe, tirée des tables de la LC.
    repeatable: false
  "b":
    use: item-number
    definition:
      en: What follows the class number to give the series its own place on the shelf, such as a Cutter number.
      fr: >-
        Ce qui suit l'indice pour donner à la collection sa propre place au rayon, par exemple un chiffre
        Cutter.
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - current-practice-first
  - class-letters-usually-capitals
  - call-number-spaces-are-typed
  - applies-to-shown-before-volumes
examples:
  - "050 #4$aQA3$b.L28$5CaOTU"
