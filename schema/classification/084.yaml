# yaml-language-server: $schema=../metaschema.json
tag: "084"
label:
  en: Classification scheme and edition
  fr: Système de classification et édition
  machine_translated: true
definition:
  en: >-
    Names the scheme and the edition that the record belongs to. Without it the number in 153 cannot be
    interpreted.
  fr: >-
    Nomme le système et l'édition dont relève la notice. Sans cette zone, l'indice de la zone 153 ne peut
    pas s'interpréter.
repeatable: false
indicator1:
  use: type-of-edition
  codes:
    without: ["7"]
    "8": {use: other}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Classification scheme code, fr: Code du système de classification, machine_translated: true}
    repeatable: false
    codelist: classification-sources
  "b": {label: {en: Edition title, fr: Titre d'édition}, repeatable: false}
  "c": {use: edition-identifier}
  "d":
    label: {en: Source edition identifier, fr: Identifiant pour l'édition source}
    definition:
      en: For a translation or adaptation, the edition that it was made from.
      fr: Pour une traduction ou une adaptation, édition dont elle est tirée.
    repeatable: false
  "e": {use: language-code, codelist: languages}
  "f":
    use: authorization
    definition:
      en: Says that a translation was made without the approval of the scheme's owner.
      fr: Signale qu'une traduction a été faite sans l'accord du propriétaire du système.
  "n":
    label: {en: Variations, fr: Variations}
    definition:
      en: How this edition departs from its source as a whole. The departure of one number goes in 686.
      fr: Écarts d'ensemble entre cette édition et sa source. L'écart propre à un indice va en 686.
    repeatable: true
  "q":
    use: assigning-agency
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "084 0#$addc$c23"
  - "084 0#$addc$bClassification décimale Dewey$c23$efre"
