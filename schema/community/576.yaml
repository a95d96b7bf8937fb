# yaml-language-server: $schema=../metaschema.json
tag: "576"
label: {en: Services Available Note, fr: Services Available Note, machine_translated: true}
definition:
  en: Details of the child care, speakers or support groups on offer; the first indicator says which.
  fr: >-
    Précisions sur la garde d'enfants, les conférenciers ou les groupes d'entraide offerts; le premier
    indicateur dit de quel service il s'agit.
repeatable: true
indicator1:
  label: {en: Type of information, fr: Type of information, machine_translated: true}
  codes:
    "0": {en: Child care arrangements, fr: Child care arrangements, machine_translated: true}
    "1": {en: Speakers bureau, fr: Speakers bureau, machine_translated: true}
    "2": {en: Mutual support groups, fr: Mutual support groups, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Services available note, fr: Services available note, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "576 0#$aHalte-garderie gratuite pendant les ateliers."
