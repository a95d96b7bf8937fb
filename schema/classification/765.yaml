# yaml-language-server: $schema=../metaschema.json
tag: "765"
label: {en: Synthesized number components, fr: Composantes d'indice synthétisé}
definition:
  en: >-
    Takes a built number apart, showing its base and where each added piece came from, one field for each
    step. It lets every number that uses a given piece be found.
  fr: >-
    Décompose un indice construit en montrant sa base et l'origine de chaque élément ajouté, à raison
    d'une zone par étape. On peut ainsi retrouver tous les indices qui emploient un même élément.
repeatable: true
indicator1:
  label: {en: Field of number analyzed, fr: Zone de l'indice analysé, machine_translated: true}
  definition:
    en: >-
      Where the built number stands in this record, so that the record's own number can be indexed apart from
      mere examples.
    fr: >-
      Endroit de la notice où figure l'indice construit, afin qu'on puisse indexer l'indice de la notice à
      part des simples exemples.
  codes:
    "0":
      label: {en: 153 field, fr: Zone 153, machine_translated: true}
      definition:
        en: The built number is the one that the record is about.
        fr: L'indice construit est celui qui fait l'objet de la notice.
    "1":
      label: {en: Other field, fr: Autre zone, machine_translated: true}
      definition:
        en: The built number is cited elsewhere in the record, often in 684 or 761.
        fr: L'indice construit est cité ailleurs dans la notice, souvent en 684 ou en 761.
indicator2: {use: undefined}
subfields:
  "a": {use: instructions-span-start}
  "b":
    use: base-number
    definition:
      en: The number to which this step adds digits. From the second step on, it is the result of the step before.
      fr: >-
        Indice auquel cette étape ajoute des chiffres. À partir de la deuxième étape, c'est le résultat de la
        précédente.
    repeatable: true
  "c":
    use: span-end
    history:
      - {year: 2008, change: redefined}
  "f": {use: facet-designator}
  "r": {use: root-number}
  "s":
    use: digits-from-schedule
    definition:
      en: What this step adds, when it comes from the schedules or from a separate table, which $z then names.
      fr: >-
        Ce qu'ajoute cette étape, lorsque cela vient des tables générales ou d'une table distincte, que nomme
        alors $z.
  "t":
    use: digits-from-add-table
    definition:
      en: What this step adds, when it comes from a table printed within the schedules.
      fr: Ce qu'ajoute cette étape, lorsque cela vient d'une table insérée dans les tables générales.
  "u":
    label: {en: Number being analyzed, fr: Indice analysé}
    definition:
      en: >-
        The finished number that the field explains; repeat it if the field explains several. For the number
        in 153 it is needed only when both ends of a span are explained.
      fr: >-
        Indice achevé qu'explique la zone; on répète la sous-zone s'il y en a plusieurs. Pour l'indice de la
        zone 153, elle n'est nécessaire que si l'on explique les deux bornes d'une séquence.
    repeatable: true
  "v":
    use: add-table-number
    definition:
      en: The line of an internal table, by its number or the start of its span, that carries the instruction to add.
      fr: >-
        Ligne d'une table interne, désignée par son indice ou le début de sa séquence, qui porte l'instruction
        d'ajout.
  "w":
    use: add-table-identification
    definition:
      en: The class number, or start of the span, under which the internal table is printed.
      fr: Indice, ou début de la séquence, sous lequel figure la table interne.
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: root-goes-with-added-digits}
conventions: [base-number-first]
examples:
  - fields:
      - "765 0#$b638.1$z1$s09$u638.109714"
      - "765 0#$b638.109$z2$s714$u638.109714"
    comment:
      en: Beekeeping in Quebec, built in two steps. The result of the first is the base of the second.
      fr: L'apiculture au Québec, construite en deux étapes. Le résultat de la première est la base de la seconde.
