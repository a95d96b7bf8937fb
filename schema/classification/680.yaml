# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: Scope note, fr: Note de portée, machine_translated: true}
definition:
  en: >-
    Says what belongs at this number: a definition, the topics included or those to class here. How to
    build on the number goes in 683 or 761.
  fr: >-
    Dit ce qui se classe à cet indice : définition, sujets compris ou sujets à classer ici. La façon de
    construire à partir de l'indice va en 683 ou 761.
repeatable: true
indicator1:
  label: {en: Hierarchical force, fr: Force hiérarchique, machine_translated: true}
  definition:
    en: Whether the note also holds for the numbers below this one.
    fr: Indique si la note vaut aussi pour les indices subordonnés.
  codes:
    "0":
      en: Not applicable or no hierarchical force
      fr: Sans objet ou aucune force hiérarchique
      machine_translated: true
    "1": {en: Hierarchical force, fr: Force hiérarchique, machine_translated: true}
    "2": {en: Semihierarchical force, fr: Force semi-hiérarchique, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: explanatory-text}
  "t":
    use: topic
    history:
      - {year: 2008, change: new}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "680 0#$iIncluding$turban beekeeping"
  - "680 1#$iClasser ici$tl'élevage de l'abeille domestique"
