# yaml-language-server: $schema=../metaschema.json
tag: "246"
label: {en: Varying form of title, fr: Variante du titre}
definition:
  en: >-
    Another title by which people may look for the program or event, such as an acronym or its title in
    another language. One no longer in use goes in 247.
  fr: >-
    Autre titre sous lequel on peut chercher le programme ou l'événement, par exemple un sigle ou son
    titre dans une autre langue. Un titre abandonné va en 247.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Type of title, fr: Type de titre, machine_translated: true}
  codes:
    "0": {en: Portion of title, fr: Partie du titre}
    "1": {en: Parallel title, fr: Titre parallèle}
    "2": {en: Acronym, fr: Acronyme, machine_translated: true}
    "3": {en: Other title, fr: Autre titre}
subfields:
  "a": {use: title-proper-short-title}
  "b": {use: remainder-of-title}
  "f": {use: date-or-sequential-designation}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "246 #1$aStory time"
