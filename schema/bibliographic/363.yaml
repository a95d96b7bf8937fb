# yaml-language-server: $schema=../metaschema.json
tag: "363"
label: {en: Normalized date and sequential designation, fr: Date normalisée et désignation d'ordre séquentiel}
definition:
  en: >-
    A serial's first or last issue with each level of its numbering and date in a subfield of its own, so
    that programs can compare them. Field 362 gives the same for readers.
  fr: >-
    Première ou dernière livraison d'une publication en série, chaque niveau de numérotation et de date
    occupant sa sous-zone pour que les programmes puissent les comparer. La zone 362 donne l'information
    en clair.
repeatable: true
indicator1:
  label: {en: Start/end designator, fr: Indicateur de début ou de fin, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Starting information, fr: Information de début, machine_translated: true}
    "1": {en: Ending information, fr: Information de fin, machine_translated: true}
indicator2:
  label: {en: State of issuance, fr: État de la parution, machine_translated: true}
  codes:
    "#": {en: Not specified, fr: Non précisé}
    "0": {en: Closed, fr: Terminée, machine_translated: true}
    "1": {en: Open, fr: En cours, machine_translated: true}
subfields:
  "a": {use: first-level-of-enumeration}
  "b": {use: second-level-of-enumeration}
  "c": {use: third-level-of-enumeration}
  "d": {use: fourth-level-of-enumeration}
  "e": {use: fifth-level-of-enumeration}
  "f": {use: sixth-level-of-enumeration}
  "g": {use: alternative-first-level}
  "h": {use: alternative-second-level}
  "i": {use: first-level-of-chronology}
  "j": {use: second-level-of-chronology}
  "k": {use: third-level-of-chronology}
  "l": {use: fourth-level-of-chronology}
  "m": {use: alternative-chronology}
  "u":
    label:
      en: First level textual designation
      fr: Premier niveau de désignation textuelle
      machine_translated: true
    repeatable: false
  "v":
    label:
      en: First level of chronology, issuance
      fr: Premier niveau de chronologie, parution
      machine_translated: true
    repeatable: false
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "363 01$a1$b1$i2019"
history:
  - {year: 2007, change: new}
