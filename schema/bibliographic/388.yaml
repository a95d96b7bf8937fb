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
  definition:
    en: For a compilation, tells the period of the works in it from that of the compilation itself.
    fr: Pour une compilation, distingue la période des œuvres réunies de celle de la compilation elle-même.
  codes:
    "#": {use: no-information-provided}
    "1":
      label: {en: Creation of work, fr: Création de l'œuvre, machine_translated: true}
      definition:
        en: When the work came into being or, for a compilation, when the works in it did.
        fr: Époque où l'œuvre a vu le jour ou, pour une compilation, celle des œuvres réunies.
    "2":
      label: {en: Creation of aggregate work, fr: Création de l'œuvre agrégative, machine_translated: true}
      definition:
        en: When the compilation itself was put together.
        fr: Époque où la compilation elle-même a été constituée.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Time period of creation term, fr: Terme concernant la période associée à la création}
    definition:
      en: The period by name, such as Renaissance or Nineteenth century, or as a term made of dates.
      fr: La période désignée par son nom, comme Renaissance ou 19e siècle, ou par un terme fait de dates.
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
