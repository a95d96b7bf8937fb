# yaml-language-server: $schema=../metaschema.json
tag: "674"
label: {en: Segmentation instruction, fr: Instruction de segmentation, machine_translated: true}
definition:
  en: Explains in words where to shorten numbers built from this one, when the marked number in 673 cannot show it.
  fr: >-
    Explique en toutes lettres où abréger les indices construits à partir de celui-ci, lorsque l'indice
    marqué de la zone 673 ne peut pas le montrer.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: text-around-numbers}
  "y": {use: table-sequence-number, history: []}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - fields: "674 ##$iCouper après l'indice de base, p. ex.$a638.1/09714"
    lang: fr
history:
  - {year: 2008, change: new}
