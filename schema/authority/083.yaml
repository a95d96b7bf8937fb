# yaml-language-server: $schema=../metaschema.json
tag: "083"
label: {en: Dewey Decimal Classification number, fr: Indice de la Classification décimale Dewey (CDD)}
definition:
  en: >-
    Where works on the heading class in the Dewey Decimal Classification: one number or a range, from the
    schedules or from a table.
  fr: >-
    Indice ou tranche d'indices de la Classification décimale Dewey, tirés des tables générales ou
    auxiliaires, où se classent les ouvrages sur la vedette.
repeatable: true
indicator1:
  use: type-of-edition
  codes:
    "#":
      label:
        en: No edition information recorded
        fr: Aucune information enregistrée sur l'édition
        machine_translated: true
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "2":
      label: {en: Abridged NST version, fr: Version abrégée NST, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "7":
      history:
        - {year: 2011, change: new, scope: can-marc}
indicator2:
  use: source-of-classification-number
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1995, change: obsolete}
  history:
    - {year: 1995, change: new}
subfields:
  "a": {use: number-element-start}
  "b": {use: number-element-end}
  "c": {use: explanatory-term}
  "y":
    use: table-sequence-number-in-class-numbers
    history:
      - {year: 2008, change: new}
  "z":
    use: table-identification-table-number
    definition:
      en: The number of the Dewey table that the notation in $a comes from.
      fr: Numéro de la table auxiliaire de Dewey d'où provient la notation en $a.
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2": {use: edition-information}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
examples:
  - "083 04$a638.1$223$5CaQQLA"
  - "083 00$z2$a714$223"
