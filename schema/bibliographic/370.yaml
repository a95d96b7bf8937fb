# yaml-language-server: $schema=../metaschema.json
tag: "370"
label: {en: Associated place, fr: Lieu associé}
definition:
  en: >-
    Where a work or expression comes from, or another place tied to it. It is neither the place of
    publication (264) nor a place that the work is about (651).
  fr: >-
    Lieu d'origine d'une œuvre ou d'une expression, ou autre lieu qui s'y rattache. Ce n'est ni le lieu de
    publication (264) ni un lieu dont l'œuvre traite (651).
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "c": {label: {en: Associated country, fr: Pays associé}, repeatable: true}
  "f": {label: {en: Other associated place, fr: Autre lieu associé}, repeatable: true}
  "g":
    label: {en: Place of origin of work or expression, fr: Lieu d'origine de l'œuvre ou de l'expression}
    repeatable: true
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Place of origin of work, fr: Lieu d'origine de l'œuvre, machine_translated: true}}
      - {year: 2017, change: redescribed}
  "i":
    use: relationship-information
    history:
      - {year: 2017, change: new}
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: [source-of-term, holds-vocabulary]}
  "3":
    use: materials-specified
    history:
      - {year: 2017, change: new}
  "4":
    use: relationship
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "370 ##$gConcord (Mass.)$2naf"
history:
  - {year: 2014, change: new}
