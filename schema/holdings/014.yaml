# yaml-language-server: $schema=../metaschema.json
tag: "014"
label: {en: Linkage number, fr: Numéro de liaison, machine_translated: true}
definition:
  en: >-
    The number that a network or union catalogue uses for this holdings record or for its bibliographic
    record; the first indicator says which.
  fr: >-
    Numéro sous lequel un réseau ou un catalogue collectif connaît cette notice de fonds ou sa notice
    bibliographique; le premier indicateur précise laquelle.
repeatable: true
indicator1:
  label: {en: Type of linkage number, fr: Type de numéro de liaison, machine_translated: true}
  codes:
    "0": {en: Holdings record number, fr: Numéro de la notice de fonds, machine_translated: true}
    "1": {en: Bibliographic record number, fr: Numéro de la notice bibliographique, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Linkage number, fr: Numéro de liaison, machine_translated: true}, repeatable: false}
  "b": {label: {en: Source of number, fr: Source du numéro, machine_translated: true}, repeatable: false}
  "z":
    label:
      en: Canceled or invalid linkage number
      fr: Numéro de liaison annulé ou invalide
      machine_translated: true
    repeatable: true
  "6": {use: linkage}
conventions: [no-period-after-code]
examples:
  - "014 1#$a41278356$bOCoLC"
