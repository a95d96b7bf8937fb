# yaml-language-server: $schema=../metaschema.json
tag: "762"
label: {en: Table identification, fr: Identification de la table}
definition:
  en: >-
    Names a table that is to be applied to this number or span. Each table has its own field, and the
    first indicator gives their order.
  fr: >-
    Nomme une table à appliquer à cet indice ou à cette tranche. Chaque table a sa propre zone, et le
    premier indicateur en donne l'ordre.
repeatable: true
indicator1:
  label: {en: Table application sequence, fr: Ordre d'application de la table, machine_translated: true}
  codes:
    "#": {en: First, fr: Première, machine_translated: true}
    "2": {en: Second, fr: Deuxième, machine_translated: true}
    "3": {en: Third, fr: Troisième, machine_translated: true}
    "4": {en: Fourth, fr: Quatrième, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "i": {use: explanatory-text}
  "y":
    label: {en: Schedule, fr: Table générale, machine_translated: true}
    repeatable: false
    history:
      - {change: obsolete}
  "z": {label: {en: Table number, fr: Numéro de la table, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "762 ##$zP-PZ40"
