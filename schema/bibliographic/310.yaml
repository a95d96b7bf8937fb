# yaml-language-server: $schema=../metaschema.json
tag: "310"
label: {en: Current publication frequency, fr: Périodicité courante de la publication}
definition:
  en: >-
    How often a serial now appears, or an integrating resource is now updated, in words. Earlier
    frequencies move to 321; the coded form is 008/18-19.
  fr: >-
    Rythme actuel de parution d'une publication en série ou de mise à jour d'une ressource intégratrice,
    en toutes lettres. Les périodicités antérieures passent en 321; la forme codée figure en 008/18-19.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Current publication frequency, fr: Périodicité courante de la publication}
    definition:
      en: How often it now appears or is updated, with any exceptions but without dates.
      fr: Rythme actuel de parution ou de mise à jour, avec ses exceptions, mais sans les dates.
    repeatable: false
  "b":
    label: {en: Date of current publication frequency, fr: Date de la périodicité courante de la publication}
    definition:
      en: >-
        Since when this frequency has held, if that is not since the first issue; the earlier one is then in
        321. The date is closed when publication ends.
      fr: >-
        Date depuis laquelle vaut cette périodicité, si ce n'est pas depuis la première livraison; la
        précédente figure alors en 321. On ferme la date quand la publication cesse.
    repeatable: false
  "0":
    use: authority-number
    repeatable: false
    history:
      - {year: 2020, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2020, change: new}
  "2":
    use: source
    history:
      - {year: 2020, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - comma-before-frequency-dates
  - provisional-frequency-dates
examples:
  - fields: ["310 ##$aQuarterly,$bspring 2019-", "321 ##$aMonthly,$b2004-2018"]
    comment:
      en: A change of frequency calls for dates and a 321.
      fr: Un changement de périodicité demande des dates et une zone 321.
  - fields: "310 ##$aDeux fois par année"
    comment:
      en: The frequency has never changed, so it has no date.
      fr: La périodicité n'a jamais changé; elle n'a donc pas de date.
    lang: fr
  - fields: "310 ##$aHebdomadaire (sauf en juillet),$b<2021>-"
    comment:
      en: An exception, and a starting date that is not yet certain.
      fr: Une exception, et une date de début encore incertaine.
    lang: fr
  - fields: "310 ##$aweekly$0http://id.loc.gov/vocabulary/frequencies/wkl"
    comment: {en: A controlled term with its URI., fr: Un terme contrôlé et son URI.}
history:
  - {year: 2020, change: changed, was: {repeatable: false}}
