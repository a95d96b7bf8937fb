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
  "a":
    use: classification-number
    definition:
      en: >-
        A number that gives further access by subject, or the first of a span. Notation from a table follows
        the $z that names the table.
      fr: >-
        Indice qui offre un autre accès par sujet, ou premier indice d'une série. La notation d'une table
        auxiliaire suit la $z qui nomme cette table.
  "c":
    use: span-end
    definition:
      en: The last number of a span whose first is in $a.
      fr: Dernier indice d'une série dont le premier est en $a.
  "m": {use: standard-or-optional-designation}
  "q": {use: assigning-agency}
  "y": {use: table-sequence-number-in-class-numbers}
  "z":
    use: table-identification
    definition:
      en: The number of the table from which the following $a is taken.
      fr: Numéro de la table d'où provient la sous-zone $a qui suit.
  "0": {use: authority-number, history: [{year: 2024, change: new, inferred: true}]}
  "1": {use: real-world-object-uri, history: [{year: 2024, change: new, inferred: true}]}
  "2":
    use: edition-information
    definition:
      en: >-
        The edition number, a slash, the MARC code of its language, a slash, and the year of a printed edition
        or the day (yyyymmdd) on which an online one was used.
      fr: >-
        Numéro de l'édition, barre oblique, code MARC de sa langue, barre oblique, puis l'année d'une édition
        imprimée ou le jour (aaaammjj) où l'on s'est servi d'une édition en ligne.
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
  - {use: dewey-designation-is-coded}
conventions:
  - space-before-dewey-series-mark
  - dewey-brackets-are-supplied
  - one-dewey-designation-a-field
examples:
  - "083 0#$z2$a714$223"
history:
  - {year: 2008, change: new}
