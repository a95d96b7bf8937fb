# yaml-language-server: $schema=../metaschema.json
tag: "683"
label: {en: Application instruction note, fr: Note d'instructions d'application, machine_translated: true}
definition:
  en: >-
    Tells the classifier how to apply the number: how to arrange works under it, which tables to use, what
    options exist.
  fr: >-
    Indique au classificateur comment appliquer l'indice : ordre des ouvrages qui s'y classent, tables à
    employer, options offertes.
repeatable: true
indicator1:
  label: {en: Type of note, fr: Type de note, machine_translated: true}
  codes:
    "0": {en: General application, fr: Application générale, machine_translated: true}
    "1":
      en: Special arrangement of classification topics
      fr: Classement particulier des sujets de la classification
      machine_translated: true
    "2": {en: Optional classification, fr: Classification facultative, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: explanatory-text}
  "p": {use: corresponding-classification-field}
  "t":
    use: topic
    history:
      - {year: 2008, change: new}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "683 1#$iSous-classer par ordre alphabétique de région"
