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
      label:
        en: Not applicable or no hierarchical force
        fr: Sans objet ou aucune force hiérarchique
        machine_translated: true
      definition:
        en: The note holds for this number alone, or the scheme makes no such distinction.
        fr: La note ne vaut que pour cet indice, ou le système ne fait pas cette distinction.
    "1":
      label: {en: Hierarchical force, fr: Force hiérarchique, machine_translated: true}
      definition:
        en: The note holds for the subdivisions of this number too.
        fr: La note vaut aussi pour les subdivisions de cet indice.
    "2":
      label: {en: Semihierarchical force, fr: Force semi-hiérarchique, machine_translated: true}
      definition:
        en: The note holds for only some of the subdivisions, and says which.
        fr: La note ne vaut que pour certaines subdivisions, et dit lesquelles.
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: text-around-numbers}
  "t":
    use: topic
    history:
      - {year: 2008, change: new}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
conventions: [dewey-hierarchical-notes]
examples:
  - "680 0#$iIncluding$turban beekeeping"
  - fields: "680 1#$iClasser ici$tl'élevage de l'abeille domestique"
    lang: fr
