# yaml-language-server: $schema=../metaschema.json
tag: "070"
label: {en: National Agricultural Library call number, fr: Cote de la National Agricultural Library (NAL)}
definition:
  en: >-
    The call number under which the US National Agricultural Library shelves the volumes of a series
    together. No other library's numbers go here.
  fr: >-
    Cote sous laquelle la National Agricultural Library des États-Unis range ensemble les volumes d'une
    collection. Les cotes des autres bibliothèques n'y figurent pas.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The class part of the call number: an LC number or, for a series begun before 1965, perhaps one from
        the Department of Agriculture's own scheme.
      fr: >-
        Partie de la cote qui indique la classe : un indice de la LC ou, pour une collection commencée avant
        1965, parfois un indice du système propre au Department of Agriculture.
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
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [current-practice-first, class-letters-usually-capitals, applies-to-shown-before-volumes]
examples:
  - "070 ##$aS21$b.A74"
