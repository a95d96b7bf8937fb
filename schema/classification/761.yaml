# yaml-language-server: $schema=../metaschema.json
tag: "761"
label:
  en: Add or divide like instructions
  fr: Instructions « ajouter » ou « diviser comme »
  machine_translated: true
definition:
  en: >-
    How to lengthen this number with digits from a table or from elsewhere in the schedules. The parts are
    coded so that a program can build the result.
  fr: >-
    Façon d'allonger l'indice avec des chiffres tirés d'une table auxiliaire ou d'un autre endroit des
    tables générales. Les éléments sont codés pour qu'un programme puisse construire le résultat.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Combined note types, fr: Types de notes combinées, machine_translated: true}
  codes:
    "0": {en: Not a combined note, fr: N'est pas une note combinée, machine_translated: true}
    "1":
      en: Add or divide like portion of a combined note
      fr: Partie « ajouter » ou « diviser comme » d'une note combinée
      machine_translated: true
    "2":
      en: Class elsewhere portion of a combined note
      fr: Partie « classer ailleurs » d'une note combinée
      machine_translated: true
    "3":
      en: Relocation portion of a combined note
      fr: Partie « relocalisation » d'une note combinée
      machine_translated: true
subfields:
  "a": {use: instructions-span-start}
  "b": {use: base-number}
  "c": {use: span-end}
  "d":
    use: divided-like-number
    definition:
      en: The number, or start of the span, that supplies the digits to add.
      fr: Indice, ou début de la tranche, qui fournit les chiffres à ajouter.
  "e": {use: example-class-number}
  "f": {use: facet-designator}
  "i": {use: explanatory-text}
  "n": {use: negative-example-class-number}
  "r": {use: root-number}
  "t":
    use: topic
    history:
      - {year: 2008, change: new}
  "x": {use: other-classification-number}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
rules:
  - {use: root-goes-with-pattern-number}
examples:
  - "761 #0$iAjouter à l'indice de base$b638.109$ila notation$z2$d4$c9$ide la table 2, p. ex. l'apiculture au Québec$e638.109714"
