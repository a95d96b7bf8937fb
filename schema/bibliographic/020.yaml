# yaml-language-server: $schema=../metaschema.json
tag: "020"
label: {en: International Standard Book Number, fr: Numéro international normalisé des livres}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: isbn, repeatable: false}
  "b":
    label: {en: Binding information, fr: Renseignements au sujet de la reliure}
    history:
      - {change: obsolete, scope: [books, maps, music]}
  "c": {use: terms-of-availability}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {label: {en: Canceled/invalid ISBN, fr: ISBN annulé ou invalide}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
