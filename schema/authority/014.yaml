# yaml-language-server: $schema=../metaschema.json
tag: "014"
label:
  en: Link to bibliographic record for serial or multipart item
  fr: Liaison à la notice bibliographique d'une publication en série ou d'un document en plusieurs parties
  machine_translated: true
definition:
  en: >-
    In a series authority record, points to the bibliographic record that describes the whole serial or
    multipart set, by that record's control number.
  fr: >-
    Dans une notice d'autorité de collection, pointe, par son numéro de contrôle, vers la notice
    bibliographique qui décrit l'ensemble de la publication en série ou du document en plusieurs parties.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Control number of related bibliographic record
      fr: Numéro de contrôle d'une notice bibliographique associée
    definition:
      en: >-
        The 001 of the bibliographic record, directly after the MARC code of its agency in parentheses. Each
        record takes its own field.
      fr: >-
        Contenu de la zone 001 de la notice bibliographique, juste après le code MARC de son organisme entre
        parenthèses. Chaque notice demande sa propre zone.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: No space follows the closing parenthesis. The code of a Canadian organization begins with Ca.
      fr: Aucune espace ne suit la parenthèse fermante. Le code d'un organisme canadien commence par Ca.
examples:
  - "014 ##$a(CaQMBN)0004127735"
