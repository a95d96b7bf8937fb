# yaml-language-server: $schema=../metaschema.json
tag: "768"
label: {en: Citation and Preference Order Instructions, fr: Instructions d'ordre de citation et de préférence}
definition:
  en: >-
    For a work with several aspects, says in what order to combine them, or which to choose when only one
    can be shown.
  fr: >-
    Pour un ouvrage à plusieurs aspects, dit dans quel ordre les combiner, ou lequel choisir quand on ne
    peut en exprimer qu'un.
repeatable: true
indicator1:
  label: {en: Type of instruction, fr: Type of instruction, machine_translated: true}
  codes:
    "0":
      en: Citation and preference order note
      fr: Citation and preference order note
      machine_translated: true
    "1": {en: Table of preference, fr: Table of preference, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Classification number-Single number or beginning number of span
      fr: Indice de classification - Indice unique ou premier indice d'une séquence
    repeatable: true
  "c":
    label:
      en: Classification number-Ending number of span
      fr: Indice de classification - dernier élément de la série d'indices
    repeatable: true
  "e": {use: example-class-number}
  "i": {use: explanatory-text}
  "j": {use: caption, repeatable: true}
  "n": {use: negative-example-class-number}
  "t":
    label:
      en: Topic used as example of citation and preference order instruction
      fr: Sujet utilisé comme exemple de citation et instruction sur les préférences de tri
    repeatable: true
  "x": {label: {en: Exception to table of preference, fr: Exception à la table de priorité}, repeatable: true}
  "y": {use: table-sequence-number}
  "z":
    label: {en: Table identification-Table number, fr: Numéro de la table d'identification}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "768 0#$81.1$iLorsqu'un ouvrage relève de deux subdivisions, retenir celle qui vient en premier"
