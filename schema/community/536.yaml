# yaml-language-server: $schema=../metaschema.json
tag: "536"
label: {en: Funding source note, fr: Note sur la source de financement, machine_translated: true}
definition:
  en: Where the resource's money comes from. The amount goes in 551.
  fr: Provenance des fonds de la ressource. Leur montant va en 551.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Funding source note, fr: Note sur la source de financement, machine_translated: true}
    definition:
      en: The grants, fees, gifts or other income, with the budget year if it is known.
      fr: Subventions, droits, dons ou autres revenus, avec l'exercice financier si on le connaît.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "536 ##$aSubvention municipale et dons de particuliers."
