# yaml-language-server: $schema=../metaschema.json
tag: "688"
use: heading
label:
  en: Subject added entry - Type of entity unspecified
  fr: Vedette-matière - Type d'entité non spécifié
definition:
  en: >-
    A subject heading that comes with nothing to say whether it is a person, a place, a title or a topic, so that no
    other 6XX can be chosen.
  fr: >-
    Vedette-matière dont rien n'indique s'il s'agit d'une personne, d'un lieu, d'un titre ou d'un nom commun, de
    sorte qu'on ne peut choisir aucune autre zone 6XX.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: "Source of name, title, or term", fr: "Source du nom, du titre ou du terme"}
  definition:
    en: 7 when $2 names the vocabulary; otherwise blank.
    fr: 7 lorsque la sous-zone $2 nomme le vocabulaire; sinon, blanc.
  codes:
    "#": {use: no-information-provided}
    "7": {use: source-in-subfield-2}
subfields:
  "a":
    label: {en: "Name, title, or term", fr: "Nom, titre ou terme"}
    definition:
      en: >-
        The subject as its vocabulary words it, whatever kind of thing it is. A keyword from no vocabulary
        goes in 653.
      fr: >-
        Le sujet tel que le formule son vocabulaire, quelle qu'en soit la nature. Un mot-clé qui ne vient
        d'aucun vocabulaire va en 653.
    repeatable: false
  "e": {use: subject-relator-term}
  "g": {use: miscellaneous-information, history: []}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2":
    use: holds-vocabulary
    label: {en: "Source of name, title, or term", fr: "Source du nom, du titre ou du terme"}
    definition:
      en: The code of the vocabulary from which the subject comes. Give it only with second indicator 7.
      fr: Code du vocabulaire d'où provient le sujet. On ne le donne qu'avec la valeur 7 du second indicateur.
    repeatable: false
  "3": {use: materials-specified}
  "4": {use: [relationship, holds-relator]}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [no-final-period]
examples:
  - "688 ##$aChasse-galerie"
history:
  - {year: 2019, change: new}
