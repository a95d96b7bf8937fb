# yaml-language-server: $schema=../metaschema.json
tag: "640"
label:
  en: Series dates of publication and/or sequential designation
  fr: Dates de publication et/ou indication séquentielle de collection
definition:
  en: When a series began and ended, and with which numbers.
  fr: Dates et numéros par lesquels une collection a commencé et pris fin.
repeatable: true
indicator1:
  label: {en: Note format style, fr: Style de présentation de la note, machine_translated: true}
  definition:
    en: 0 for a statement in the set form of first and last issue; 1 for a note in free wording.
    fr: >-
      La valeur 0 signale une mention normalisée de la première et de la dernière livraison; la valeur 1,
      une note libre.
  codes:
    "0": {en: Formatted style, fr: Forme structurée}
    "1": {en: Unformatted style, fr: Forme non structurée, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: dates-and-numbering}
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "640 0#$aNo 1 (1962)-no 48 (1987)"
