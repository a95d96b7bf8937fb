# yaml-language-server: $schema=../metaschema.json
tag: "055"
label: {en: Library and Archives Canada call number, fr: Cote de Bibliothèque et Archives Canada}
definition:
  en: >-
    The call number under which Library and Archives Canada, or another Canadian library, shelves the
    volumes of a series together.
  fr: >-
    Cote sous laquelle Bibliothèque et Archives Canada, ou une autre bibliothèque canadienne, range
    ensemble les volumes d'une collection.
repeatable: true
indicator1:
  use: undefined
  codes:
    "0":
      label: {en: Current call number, fr: Cote actuelle, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "1":
      label: {en: Earlier call number, fr: Cote antérieure, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
indicator2:
  label: {en: Source of call number, fr: Source de la cote, machine_translated: true}
  definition:
    en: 0 for a number from Library and Archives Canada; 4 for one from another library, whose code goes in $5.
    fr: >-
      0 pour une cote de Bibliothèque et Archives Canada; 4 pour celle d'une autre bibliothèque, dont le
      code va en $5.
  codes:
    "0": {en: Assigned by LAC, fr: Attribué par BAC, machine_translated: true}
    "1":
      label:
        en: Call number assigned by contributing library
        fr: Cote attribuée par une bibliothèque participante
        machine_translated: true
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "4":
      en: Assigned by agency other than LAC
      fr: Attribué par un organisme autre que BAC
      machine_translated: true
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The class part of the call number, from the LC schedules or from those made in Canada for its
        history and literature. An alternative number takes another field.
      fr: >-
        Partie de la cote qui indique la classe, tirée des tables de la LC ou de celles conçues au Canada
        pour son histoire et sa littérature. Une cote de rechange demande une autre zone.
    repeatable: false
  "b":
    use: item-number
    definition:
      en: What follows the class number to give the series its own place on the shelf, such as a Cutter number.
      fr: >-
        Ce qui suit l'indice pour donner à la collection sa propre place au rayon, par exemple un chiffre
        Cutter.
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: number-source
    codelist: classification-sources
    history:
      - {year: 2018, change: new}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - current-practice-first
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: The letters of the class number are always capitals, and the digits follow them with no space.
      fr: Les lettres de l'indice sont toujours des majuscules, et les chiffres les suivent sans espace.
examples:
  - "055 #4$aFC2905$bC34$5CaQMBN"
history:
  - year: 1997
    change: redefined
    was:
      label:
        en: Call number assigned in Canada (series)
        fr: Cote attribuée au Canada (collection)
        machine_translated: true
    scope: can-marc
  - {year: 2004, change: renamed}
