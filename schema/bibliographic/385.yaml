# yaml-language-server: $schema=../metaschema.json
tag: "385"
label: {en: Audience characteristics, fr: Caractéristiques du public cible}
definition:
  en: >-
    Whom the resource is meant for, by age, occupation, language or another trait, in terms that a
    catalogue can filter on. A note for readers goes in 521.
  fr: >-
    Public auquel la ressource est destinée, selon l'âge, la profession, la langue ou un autre trait, en
    termes qu'un catalogue peut filtrer. La note destinée au lecteur va en 521.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Audience term, fr: Terme identifiant le public cible}
    definition:
      en: A group for whom it is meant or suitable, such as children or nurses.
      fr: Groupe auquel le contenu est destiné ou convient, comme les enfants ou le personnel infirmier.
    repeatable: true
  "b":
    label: {en: Audience code, fr: Code identifiant le public cible}
    definition:
      en: A group of the kind that $a names in words, as a code from the list named in $2.
      fr: Groupe du genre de ceux que $a nomme en toutes lettres, sous forme de code tiré de la liste nommée en $2.
    repeatable: true
  "m": {use: demographic-group-term}
  "n": {use: demographic-group-code}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
  - one-kind-of-trait-to-a-field
examples:
  - "385 ##$aPreteens$aMiddle school students$2lcdgt"
  - "385 ##$aAdolescents$2rvmgd"
history:
  - {year: 2013, change: new}
