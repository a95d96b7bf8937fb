# yaml-language-server: $schema=../metaschema.json
tag: "761"
label: {en: Add or Divide Like Instructions, fr: Instructions d'ajout ou de la division}
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Combined note types, fr: Combined note types, machine_translated: true}
  codes:
    "0": {en: Not a combined note, fr: Not a combined note, machine_translated: true}
    "1":
      en: Add or divide like portion of a combined note
      fr: Add or divide like portion of a combined note
      machine_translated: true
    "2":
      en: Class elsewhere portion of a combined note
      fr: Class elsewhere portion of a combined note
      machine_translated: true
    "3":
      en: Relocation portion of a combined note
      fr: Relocation portion of a combined note
      machine_translated: true
subfields:
  "a":
    label:
      en: Number where instructions are found-single number or beginning number of span
      fr: Indice où les instructions se trouvent - Indice unique ou premier indice d’une séquence
    repeatable: true
  "b": {use: base-number}
  "c": {use: classification-number-ending-number-of-span}
  "d": {label: {en: Divided like number, fr: Indice de division}, repeatable: true}
  "e": {use: example-class-number}
  "f": {use: facet-designator}
  "i": {use: explanatory-text}
  "n": {use: negative-example-class-number}
  "r": {use: root-number}
  "t": {use: topic}
  "x": {use: other-classification-number}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number-in-bibliographic-363}
