# yaml-language-server: $schema=../metaschema.json
tag: "363"
label: {en: Normalized date and sequential designation, fr: Date normalisée et désignation d'ordre séquentiel}
definition:
  en: >-
    A serial's first or last issue with each level of its numbering and date in a subfield of its own, so
    that programs can compare them. Field 362 gives the same for readers.
  fr: >-
    Première ou dernière livraison d'une publication en série, chaque niveau de numérotation et de date
    occupant sa sous-zone pour que les programmes puissent les comparer. La zone 362 donne l'information
    en clair.
repeatable: true
indicator1:
  label: {en: Start/end designator, fr: Indicateur de début ou de fin, machine_translated: true}
  definition:
    en: Whether the field gives the beginning or the end of a run. The two fields of a pair are linked by $8.
    fr: Indique si la zone donne le début ou la fin d'une suite. Les deux zones d'une paire sont liées par $8.
  codes:
    "#": {use: no-information-provided}
    "0":
      label: {en: Starting information, fr: Information de début, machine_translated: true}
      definition:
        en: The first issue of a run, or a single issue.
        fr: La première livraison d'une suite, ou une livraison isolée.
    "1":
      label: {en: Ending information, fr: Information de fin, machine_translated: true}
      definition:
        en: The last issue of a run. The second indicator is then 0.
        fr: La dernière livraison d'une suite. Le second indicateur vaut alors 0.
indicator2:
  label: {en: State of issuance, fr: État de la parution, machine_translated: true}
  definition:
    en: Whether the run has ended or still goes on.
    fr: Indique si la suite a pris fin ou se poursuit.
  codes:
    "#": {en: Not specified, fr: Non précisé}
    "0":
      label: {en: Closed, fr: Terminée, machine_translated: true}
      definition:
        en: Nothing more appears. A starting field with no ending field then stands for a single issue.
        fr: Plus rien ne paraît. Une zone de début sans zone de fin désigne alors une livraison isolée.
    "1":
      label: {en: Open, fr: En cours, machine_translated: true}
      definition:
        en: Issues still appear, so there is no ending field.
        fr: Des livraisons paraissent encore; il n'y a donc pas de zone de fin.
subfields:
  "a":
    use: first-level-of-enumeration
    definition:
      en: The number of the largest unit, such as the volume.
      fr: Numéro de la plus grande unité, comme le volume.
  "b":
    use: second-level-of-enumeration
    definition:
      en: The number of the unit within that of $a, such as the issue.
      fr: Numéro de l'unité comprise dans celle de $a, comme la livraison.
  "c":
    use: third-level-of-enumeration
    definition:
      en: The number of the unit within that of $b, such as a part.
      fr: Numéro de l'unité comprise dans celle de $b, comme une partie.
  "d":
    use: fourth-level-of-enumeration
    definition:
      en: The number of the unit within that of $c.
      fr: Numéro de l'unité comprise dans celle de $c.
  "e":
    use: fifth-level-of-enumeration
    definition:
      en: The number of the unit within that of $d.
      fr: Numéro de l'unité comprise dans celle de $d.
  "f":
    use: sixth-level-of-enumeration
    definition:
      en: The number of the unit within that of $e.
      fr: Numéro de l'unité comprise dans celle de $e.
  "g":
    use: alternative-first-level
    definition:
      en: The largest unit of a second numbering that the issues also bear.
      fr: Plus grande unité d'une seconde numérotation que portent aussi les livraisons.
  "h":
    use: alternative-second-level
    definition:
      en: The number of the unit within that of $g.
      fr: Numéro de l'unité comprise dans celle de $g.
  "i":
    use: first-level-of-chronology
    definition:
      en: The largest unit of the date, usually the year.
      fr: Plus grande unité de la date, d'ordinaire l'année.
  "j":
    use: second-level-of-chronology
    definition:
      en: The unit of the date within that of $i, such as the month.
      fr: Unité de la date comprise dans celle de $i, comme le mois.
  "k":
    use: third-level-of-chronology
    definition:
      en: The unit of the date within that of $j, such as the day.
      fr: Unité de la date comprise dans celle de $j, comme le jour.
  "l":
    use: fourth-level-of-chronology
    definition: {en: The unit of the date within that of $k., fr: Unité de la date comprise dans celle de $k.}
  "m":
    use: alternative-chronology
    definition:
      en: The largest unit of a second system of dating that the issues also bear.
      fr: Plus grande unité d'un second système de datation que portent aussi les livraisons.
  "u":
    label:
      en: First level textual designation
      fr: Premier niveau de désignation textuelle
      machine_translated: true
    definition:
      en: Words that go with the numbering or the date.
      fr: Mots qui accompagnent la numérotation ou la date.
    repeatable: false
  "v":
    label:
      en: First level of chronology, issuance
      fr: Premier niveau de chronologie, parution
      machine_translated: true
    definition:
      en: When the issue came out, if $i gives the period that it covers and the two differ.
      fr: Date de parution de la livraison, si $i donne la période couverte et que les deux diffèrent.
    repeatable: false
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
rules:
  - when: {indicator1: "1"}
    check: {of: indicator2, values: "0"}
    severity: warning
    note:
      en: A field that gives the end of a sequence marks it as closed. Use 0.
      fr: Une zone qui donne la fin d'une séquence la déclare close. Employez 0.
conventions:
  - label: {en: Dates, fr: Dates}
    definition:
      en: A start that is doubtful or unknown may be left out, and the end given alone.
      fr: On peut omettre un début douteux ou inconnu et ne donner que la fin.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: Any $8 opens the field.
      fr: S'il y a une $8, elle ouvre la zone.
examples:
  - "363 01$a1$b1$i2019"
history:
  - {year: 2007, change: new}
