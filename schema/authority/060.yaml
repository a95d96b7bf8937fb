# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine call number, fr: Cote de la National Library of Medicine (NLM)}
definition:
  en: >-
    The call number, in the National Library of Medicine scheme, under which the volumes of a series are
    shelved together.
  fr: >-
    Cote, selon la classification de la National Library of Medicine, sous laquelle les volumes d'une
    collection sont rangés ensemble.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-nlm-number
  definition:
    en: >-
      0 for a number from the National Library of Medicine; 4 for one from another library, whose code goes
      in $5.
    fr: >-
      0 pour une cote de la National Library of Medicine; 4 pour celle d'une autre bibliothèque, dont le
      code va en $5.
subfields:
  "a":
    use: classification-number
    definition:
      en: The class part of the call number, from the NLM scheme or from the LC schedules that supplement it.
      fr: >-
        Partie de la cote qui indique la classe, tirée de la classification de la NLM ou des tables de la LC
        qui la complètent.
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
conventions: [current-practice-first, applies-to-shown-before-volumes]
examples:
  - "060 #4$aW1$bCA624$5CaQMM"
