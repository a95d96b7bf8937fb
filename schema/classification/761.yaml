# yaml-language-server: $schema=../metaschema.json
tag: "761"
label:
  en: Add or divide like instructions
  fr: Instructions « ajouter » ou « diviser comme »
  machine_translated: true
definition:
  en: >-
    How to build a number by adding digits from a table or from elsewhere in the schedules, or by dividing it
    like other numbers. The parts are coded so that a program can build the result.
  fr: >-
    Façon de construire un indice en ajoutant des chiffres tirés d'une table auxiliaire ou d'un autre endroit
    des tables générales, ou en le divisant comme d'autres indices. Les éléments sont codés pour qu'un
    programme puisse construire le résultat.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Combined note types, fr: Types de notes combinées, machine_translated: true}
  definition:
    en: >-
      When an add instruction is bound up with another kind of note, the whole is split into consecutive 761
      fields. The value says which part this one holds.
    fr: >-
      Lorsqu'une instruction d'ajout est liée à une note d'un autre genre, on répartit le tout dans des zones
      761 consécutives. La valeur dit quelle partie contient celle-ci.
  codes:
    "0":
      label: {en: Not a combined note, fr: N'est pas une note combinée, machine_translated: true}
      definition:
        en: The instruction stands by itself, in one field.
        fr: L'instruction se suffit à elle-même, en une seule zone.
    "1":
      label:
        en: Add or divide like portion of a combined note
        fr: Partie « ajouter » ou « diviser comme » d'une note combinée
        machine_translated: true
      definition:
        en: The part that says how to build the number.
        fr: Partie qui dit comment construire l'indice.
    "2":
      label:
        en: Class elsewhere portion of a combined note
        fr: Partie « classer ailleurs » d'une note combinée
        machine_translated: true
      definition:
        en: The part that makes an exception for a topic which belongs at another number.
        fr: Partie qui fait une exception pour un sujet relevant d'un autre indice.
    "3":
      label:
        en: Relocation portion of a combined note
        fr: Partie « relocalisation » d'une note combinée
        machine_translated: true
      definition:
        en: The part that reports a topic's move to another number.
        fr: Partie qui signale le déplacement d'un sujet vers un autre indice.
subfields:
  "a": {use: instructions-span-start}
  "b": {use: base-number}
  "c":
    use: span-end
    definition:
      en: Closes a span that opens in $a, $d, $e, $r or $x.
      fr: Ferme une séquence ouverte en $a, en $d, en $e, en $r ou en $x.
  "d": {use: divided-like-number}
  "e": {use: example-class-number}
  "f": {use: facet-designator}
  "i": {use: text-around-numbers}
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
conventions: [dewey-add-instructions, lcc-divide-like]
examples:
  - fields: "761 #0$iAjouter à l'indice de base$b638.109$ila notation$z2$d4$c9$ide la table 2, p. ex. l'apiculture au Québec$e638.109714"
    lang: fr
