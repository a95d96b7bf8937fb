# yaml-language-server: $schema=../metaschema.json
tag: "050"
label:
  en: Library of Congress classification number
  fr: Indice de classification de la Library of Congress
  machine_translated: true
definition:
  en: >-
    The Library of Congress class number for the resource's field of activity, so that it can be found
    beside books on the same subject.
  fr: >-
    Indice de la Library of Congress correspondant au domaine d'activité de la ressource, qui permet de la
    trouver auprès des livres sur le même sujet.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Source of class number, fr: Source de l'indice de classification, machine_translated: true}
  definition:
    en: 0 for a number that the Library of Congress chose, even when copied from its record; 4 for anyone else's.
    fr: >-
      0 pour un indice choisi par la Library of Congress, même recopié de sa notice; 4 pour celui de tout
      autre organisme.
  codes: {use: source-of-class-number}
subfields:
  "a":
    use: classification-number
    definition:
      en: The number from the LC schedules. Repeat the subfield for an alternative number.
      fr: Indice tiré des tables de la LC. On répète la sous-zone pour un indice de rechange.
  "b":
    use: item-number
    definition:
      en: >-
        A Cutter number, date or term that sets this entity apart from others in its class. It starts at the
        last capital letter, or at the period before it.
      fr: >-
        Chiffre Cutter, date ou terme qui distingue cette entité des autres de sa classe. La sous-zone
        commence à la dernière majuscule, ou au point qui la précède.
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-period-added, class-letters-usually-capitals, call-number-spaces-are-typed]
examples:
  - "050 #4$aHV696.F6"
