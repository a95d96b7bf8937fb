# yaml-language-server: $schema=../metaschema.json
tag: "388"
label: {en: Time period of creation, fr: Période associée à la création}
definition:
  en: >-
    The period in which the work, or the works in a compilation, came into being, in words. Field 046
    gives this as dates; a period that is the subject goes in 648.
  fr: >-
    Période où l'œuvre, ou les œuvres d'une compilation, ont vu le jour, en toutes lettres. La zone 046
    l'exprime par des dates; une période qui constitue le sujet va en 648.
repeatable: true
indicator1:
  label: {en: Type of time period, fr: Type de période, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "1": {en: Creation of work, fr: Création de l'œuvre, machine_translated: true}
    "2": {en: Creation of aggregate work, fr: Création de l'œuvre agrégative, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Time period of creation term, fr: Terme concernant la période associée à la création}
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "388 1#$aEighteenth century$2lcsh"
history:
  - {year: 2014, change: new}
