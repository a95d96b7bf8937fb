# yaml-language-server: $schema=../metaschema.json
tag: "576"
label: {en: Services available note, fr: Note sur les services disponibles, machine_translated: true}
definition:
  en: Details of the child care, speakers or support groups on offer; the first indicator says which.
  fr: >-
    Précisions sur la garde d'enfants, les conférenciers ou les groupes d'entraide offerts; le premier
    indicateur dit de quel service il s'agit.
repeatable: true
indicator1:
  label: {en: Type of information, fr: Type de renseignements, machine_translated: true}
  codes:
    "0": {en: Child care arrangements, fr: Services de garde d'enfants, machine_translated: true}
    "1": {en: Speakers bureau, fr: Service de conférenciers, machine_translated: true}
    "2": {en: Mutual support groups, fr: Groupes d'entraide, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Services available note, fr: Note sur les services disponibles, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "576 0#$aHalte-garderie gratuite pendant les ateliers."
