# yaml-language-server: $schema=../metaschema.json
tag: "085"
label:
  en: Synthesized classification number components
  fr: Composantes d'indice de classification synthétisé
definition:
  en: >-
    Takes apart a built class number, most often a Dewey number, with one field for each step, showing the base and
    the digits added to it. A system can then search on a component, such as the place.
  fr: >-
    Décompose un indice construit, le plus souvent un indice Dewey, à raison d'une zone par étape, en montrant la
    base et les chiffres ajoutés. Un système peut ainsi chercher sur un élément, le lieu par exemple.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: instructions-span-start
    definition:
      en: The place in the schedules where the instruction to add is printed; for a span, its first number.
      fr: Endroit des tables où figure l'instruction d'ajout; pour une série d'indices, le premier.
  "b":
    label: {en: Base number, fr: Indice de base}
    definition:
      en: The number to which this step adds digits. After the first step, it is the result of the step before.
      fr: >-
        Indice auquel cette étape ajoute des chiffres. Après la première étape, c'est le résultat de l'étape
        précédente.
    repeatable: true
  "c":
    use: span-end
    definition:
      en: The last number of the span at which the instruction or internal table is printed.
      fr: Dernier indice de la série sous laquelle figure l'instruction ou la table interne.
  "f":
    label: {en: Facet designator, fr: Désignateur de facette}
    definition:
      en: >-
        Characters put before the added digits to show what aspect they express, such as the zeros of standard
        subdivisions.
      fr: >-
        Caractères placés devant les chiffres ajoutés pour en marquer l'aspect, comme les zéros des
        subdivisions communes.
    repeatable: true
  "r":
    label: {en: Root number, fr: Racine de l'indice}
    definition:
      en: The leading digits of the source number, which are dropped; those that are kept go in $s or $t.
      fr: Premiers chiffres de l'indice emprunté, qu'on laisse tomber; ceux qu'on garde vont en $s ou en $t.
    repeatable: true
  "s": {use: digits-from-schedule}
  "t": {use: digits-from-add-table}
  "u":
    label: {en: Number being analyzed, fr: Indice analysé}
    definition:
      en: >-
        The finished number that this step helps to build. Repeat it if the step serves several numbers in the
        record.
      fr: >-
        Indice achevé que cette étape sert à construire. On répète la sous-zone si l'étape vaut pour plusieurs
        indices de la notice.
    repeatable: true
  "v": {use: add-table-number}
  "w": {use: add-table-identification}
  "y": {use: table-sequence-number-in-class-numbers}
  "z":
    label: {en: Table identification, fr: Identification de la table}
    definition:
      en: The table from which the following number comes. For a span it is given once, before the first number.
      fr: Table d'où vient l'indice qui suit. Pour une série d'indices, on la donne une fois, devant le premier.
    repeatable: true
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: root-goes-with-added-digits}
conventions:
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: For Dewey, the base number ($b) comes first, then the place of the instruction ($a and $c).
      fr: Pour Dewey, l'indice de base ($b) vient en premier, puis l'emplacement de l'instruction ($a et $c).
examples:
  - "085 ##$b577.636$z1$s09$u577.63609"
history:
  - {year: 2008, change: new}
