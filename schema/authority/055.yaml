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
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: number-source
    codelist: classification-sources
    history:
      - {year: 2018, change: new}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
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
