# yaml-language-server: $schema=../metaschema.json
tag: "762"
label: {en: Table identification, fr: Identification de la table}
definition:
  en: >-
    Names a table that is to be applied to this number or span. Each table has its own field, and the
    first indicator gives their order.
  fr: >-
    Nomme une table à appliquer à cet indice ou à cette séquence. Chaque table a sa propre zone, et le
    premier indicateur en donne l'ordre.
repeatable: true
indicator1:
  label: {en: Table application sequence, fr: Ordre d'application de la table, machine_translated: true}
  definition:
    en: At which step of building the number this table comes in. The first or only table takes a blank, not 1.
    fr: >-
      Étape de la construction de l'indice à laquelle cette table intervient. La première ou la seule table
      prend un blanc, et non 1.
  codes:
    "#": {en: First, fr: Première, machine_translated: true}
    "2": {en: Second, fr: Deuxième, machine_translated: true}
    "3": {en: Third, fr: Troisième, machine_translated: true}
    "4": {en: Fourth, fr: Quatrième, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "i":
    use: explanatory-text
    definition:
      en: A remark on the use of the table here, such as that it is modified.
      fr: Remarque sur l'emploi de la table à cet endroit, par exemple pour dire qu'elle est modifiée.
  "y":
    label: {en: Schedule, fr: Table générale, machine_translated: true}
    repeatable: false
    history:
      - {change: obsolete}
  "z":
    label: {en: Table number, fr: Numéro de la table, machine_translated: true}
    definition:
      en: The table that subdivides the number in 153. The table to which that number itself belongs goes in 153 $z.
      fr: >-
        Table qui subdivise l'indice de la zone 153. La table à laquelle cet indice appartient lui-même va en
        153 $z.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "762 ##$zP-PZ40"
