# yaml-language-server: $schema=../metaschema.json
tag: "053"
label: {en: LC classification number, fr: Indice de classification de la LC}
definition:
  en: >-
    Where works on the heading, or by a literary author, class in the Library of Congress Classification:
    one number or a range.
  fr: >-
    Indice ou tranche d'indices de la classification de la Library of Congress où se classent les ouvrages
    sur la vedette, ou ceux d'un auteur littéraire.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-classification-number
  definition:
    en: >-
      0 for a number chosen by the Library of Congress; 4 for one chosen by another library, whose code goes
      in $5.
    fr: >-
      0 pour un indice choisi par la Library of Congress; 4 pour celui d'une autre bibliothèque, dont le
      code va en $5.
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1995, change: obsolete}
  history:
    - {year: 1995, change: new}
subfields:
  "a": {use: number-element-start}
  "b": {use: number-element-end}
  "c": {use: explanatory-term}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [span-and-term-marks-shown, class-letters-usually-capitals, call-number-spaces-are-typed]
examples:
  - fields:
      - "053 #0$aPR4030$bPR4038"
      - "100 1#$aAusten, Jane,$d1775-1817"
    comment:
      en: The range of numbers that LC gives to a literary author.
      fr: La tranche d'indices que la LC réserve à une écrivaine.
  - fields:
      - "053 #0$aQL568.A6$cZoology"
      - "053 #0$aSF521$bSF539$cBee culture"
    comment:
      en: A subject that classes in two places has two fields, told apart by $c.
      fr: Un sujet qui se classe à deux endroits a deux zones, que distingue $c.
  - fields: "053 #4$aSB239.M3$cCulture$5CaQQLA"
    comment:
      en: A number chosen by another library, named in $5.
      fr: Un indice choisi par une autre bibliothèque, nommée en $5.
    lang: fr
  - fields: "053 #4$aPQ2279$bPQ2304$5CaQMBN"
    comment:
      en: A range, entered without its hyphen.
      fr: Une tranche d'indices, saisie sans son trait d'union.
    lang: fr
