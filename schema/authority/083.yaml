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
  definition:
    en: >-
      0 for a number chosen by the Library of Congress; 4 for one chosen by another library, whose code goes
      in $5.
    fr: >-
      0 pour un indice choisi par la Library of Congress; 4 pour celui d'une autre bibliothèque, dont le
      code va en $5.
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
      en: The number of the Dewey table that the notation comes from. It goes before the $a that it concerns.
      fr: >-
        Numéro de la table auxiliaire de Dewey d'où provient la notation. Il précède la sous-zone $a qu'il
        concerne.
  "0": {use: authority-number, history: [{year: 2024, change: new, inferred: true}]}
  "1": {use: real-world-object-uri, history: [{year: 2024, change: new, inferred: true}]}
  "2": {use: edition-information}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
conventions:
  - span-and-term-marks-shown
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A catalogue may show "T" before the table number in $z, a dash between it and $a, and "dc" before
        the edition in $2. None of these is typed into the record.
      fr: >-
        Le catalogue peut afficher « T » devant le numéro de table en $z, un tiret entre celui-ci et $a, et
        « dc » devant l'édition en $2. Rien de cela n'est saisi dans la notice.
examples:
  - "083 04$a638.1$223$5CaQQLA"
  - "083 00$z2$a714$223"
