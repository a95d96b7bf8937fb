# yaml-language-server: $schema=../metaschema.json
tag: "551"
label: {en: Budget note, fr: Note sur le budget, machine_translated: true}
definition:
  en: How much the resource has to spend. Where the money comes from goes in 536.
  fr: Somme dont dispose la ressource. La provenance des fonds va en 536.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Budget note, fr: Note sur le budget, machine_translated: true}
    definition:
      en: The size of the budget or a remark on it, in free wording.
      fr: Montant du budget ou remarque à son sujet, en texte libre.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "551 ##$aAbout {dollar}240,000 in 2024."
