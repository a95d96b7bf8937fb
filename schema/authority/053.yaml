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
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "053 #0$aPR4030$bPR4038"
  - "053 #4$aSB239.M3$cCulture$5CaQQLA"
