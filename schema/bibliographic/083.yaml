# yaml-language-server: $schema=../metaschema.json
tag: "083"
label:
  en: Additional Dewey Decimal Classification number
  fr: Indice supplémentaire de la Classification décimale Dewey
definition:
  en: >-
    A further Dewey number, or a piece of table notation, for a side of the subject that 082 leaves out.
    It serves searching, not shelving.
  fr: >-
    Autre indice Dewey, ou notation d'une table auxiliaire, pour un aspect du sujet que la zone 082 laisse
    de côté. Il sert à la recherche et non au rangement.
repeatable: true
indicator1: {use: type-of-dewey-edition}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "c": {use: span-end}
  "m": {use: standard-or-optional-designation}
  "q": {use: assigning-agency}
  "y": {use: table-sequence-number-in-class-numbers}
  "z":
    use: table-identification
    definition:
      en: The number of the table from which the following $a is taken.
      fr: Numéro de la table d'où provient la sous-zone $a qui suit.
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2": {use: edition-information}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
examples:
  - "083 0#$z2$a714$223"
history:
  - {year: 2008, change: new}
