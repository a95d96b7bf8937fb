# yaml-language-server: $schema=../metaschema.json
tag: "552"
label: {en: Entity and attribute information note, fr: Note d'information sur l'entité et l'attribut}
definition:
  en: >-
    A data dictionary in brief: the kinds of thing that a data set describes, what is recorded about each,
    and the values allowed.
  fr: >-
    Dictionnaire de données abrégé : genres d'objets que décrit un jeu de données, attributs consignés
    pour chacun et valeurs permises.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Entity type label, fr: Étiquette du type d'entité}, repeatable: false}
  "b":
    label: {en: Entity type definition and source, fr: Définition et source du type d'entité}
    repeatable: false
  "c": {label: {en: Attribute label, fr: Étiquette de l'attribut}, repeatable: false}
  "d":
    label: {en: Attribute definition and source, fr: Définition et source de l'attribut}
    repeatable: false
  "e": {label: {en: Enumerated domain value, fr: Valeur du domaine énuméré}, repeatable: true}
  "f":
    label:
      en: Enumerated domain value definition and source
      fr: Définition et source de la valeur du domaine énuméré
    repeatable: true
  "g":
    label: {en: Range domain minimum and maximum, fr: Amplitude minimum et maximum du domaine}
    repeatable: false
  "h": {label: {en: Codeset name and source, fr: Nom et source de l'ensemble de codes}, repeatable: false}
  "i": {label: {en: Unrepresentable domain, fr: Domaine non représentable}, repeatable: false}
  "j":
    label:
      en: Attribute units of measurement and resolution
      fr: Unités de mesure et de résolution de l'attribut
    repeatable: false
  "k":
    label:
      en: Beginning and ending date of attribute values
      fr: Dates de début et de fin d'application des valeurs d'attribut
    repeatable: false
  "l": {label: {en: Attribute value accuracy, fr: Exactitude de la valeur de l'attribut}, repeatable: false}
  "m":
    label:
      en: Attribute value accuracy explanation
      fr: Explication de l'exactitude de la valeur de l'attribut
    repeatable: false
  "n":
    label: {en: Attribute measurement frequency, fr: Fréquence de la mesure de l'attribut}
    repeatable: false
  "o":
    label: {en: Entity and attribute overview, fr: Aperçu général de l'entité et de l'attribut}
    repeatable: true
  "p":
    label: {en: Entity and attribute detail citation, fr: Citation des détails de l'entité et de l'attribut}
    repeatable: true
  "u": {use: uri-in-notes}
  "z":
    label: {en: Display note, fr: Afficher une note}
    repeatable: true
    history:
      - {year: 2000, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "552 ##$aPond$bstanding water under 8 hectares$cDepth$dgreatest depth in August$g0.2 to 6.5$jmetres."
