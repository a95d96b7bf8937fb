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
  definition:
    en: Whether the instruction is a note in prose or part of a ranked list.
    fr: Indique si l'instruction est une note rédigée ou fait partie d'une liste ordonnée.
  codes:
    "0":
      label:
        en: Citation and preference order note
        fr: Note sur l'ordre de citation et de préférence
        machine_translated: true
      definition:
        en: A sentence that says in what order to combine aspects, or which one comes first.
        fr: Phrase qui dit dans quel ordre combiner les aspects, ou lequel l'emporte.
    "1":
      label: {en: Table of preference, fr: Table de préférence, machine_translated: true}
      definition:
        en: One line of a list that ranks the aspects, or the words that introduce it.
        fr: Une ligne d'une liste qui classe les aspects par priorité, ou les mots qui l'introduisent.
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "e": {use: example-class-number}
  "i": {use: text-around-numbers}
  "j":
    use: caption
    definition:
      en: >-
        In a table of preference, the name of the class whose number follows. It is usually the caption in
        that number's own 153.
      fr: >-
        Dans une table de préférence, nom de la classe dont l'indice suit. C'est d'ordinaire le libellé de la
        zone 153 de cet indice.
    repeatable: true
  "n": {use: negative-example-class-number}
  "t":
    label:
      en: Topic used as example of citation and preference order instruction
      fr: Sujet servant d'exemple d'instruction sur l'ordre de citation et de préférence
      machine_translated: true
    definition:
      en: A subject that illustrates the instruction. Its right number goes in $e, and a wrong one in $n.
      fr: Sujet qui illustre l'instruction. Son bon indice va en $e, et un indice fautif en $n.
    repeatable: true
  "x":
    label:
      en: Exception to table of preference
      fr: Exception à la table de préférence
      machine_translated: true
    definition:
      en: The words, such as except, that open an exception to a line of the table.
      fr: Mots, comme « sauf », qui ouvrent une exception à une ligne de la table.
    repeatable: true
  "y": {use: table-sequence-number}
  "z": {use: table-identification-table-number, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
conventions: [preference-in-sequence, dewey-preference-notes]
examples:
  - fields: "768 0#$81.1$iLorsqu'un ouvrage relève de deux subdivisions, retenir celle qui vient en premier"
    lang: fr
