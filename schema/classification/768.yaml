# yaml-language-server: $schema=../metaschema.json
tag: "768"
label: {en: Citation and preference order instructions, fr: Instructions d'ordre de citation et de préférence}
definition:
  en: >-
    For a work with several aspects, says in what order to combine them, or which to choose when only one
    can be shown.
  fr: >-
    Pour un ouvrage à plusieurs aspects, dit dans quel ordre les combiner, ou lequel choisir quand on ne
    peut en exprimer qu'un.
repeatable: true
indicator1:
  label: {en: Type of instruction, fr: Type d'instruction, machine_translated: true}
  codes:
    "0":
      en: Citation and preference order note
      fr: Note sur l'ordre de citation et de préférence
      machine_translated: true
    "1": {en: Table of preference, fr: Table de préférence, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "e": {use: example-class-number}
  "i": {use: explanatory-text}
  "j": {use: caption, repeatable: true}
  "n": {use: negative-example-class-number}
  "t":
    label:
      en: Topic used as example of citation and preference order instruction
      fr: Sujet servant d'exemple d'instruction sur l'ordre de citation et de préférence
      machine_translated: true
    repeatable: true
  "x":
    label:
      en: Exception to table of preference
      fr: Exception à la table de préférence
      machine_translated: true
    repeatable: true
  "y": {use: table-sequence-number}
  "z": {use: table-identification-table-number, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "768 0#$81.1$iLorsqu'un ouvrage relève de deux subdivisions, retenir celle qui vient en premier"
