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
  codes: {use: source-of-class-number}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "050 #4$aHV696.F6"
