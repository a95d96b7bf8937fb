# yaml-language-server: $schema=../metaschema.json
tag: "563"
label: {en: Binding information, fr: Renseignements au sujet de la reliure}
definition:
  en: "Describes the binding of a rare or special copy: materials, decoration, binder and date."
  fr: "Décrit la reliure d'un exemplaire rare ou précieux : matériaux, décor, relieur et date."
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Binding note, fr: Note au sujet de la reliure}
    definition:
      en: The binding in free text. It is not meant for serial issues bound only to be shelved.
      fr: La reliure en texte libre. Elle ne vise pas les livraisons reliées simplement pour le rangement.
    repeatable: false
  "u": {use: uri}
  "3":
    use: materials-specified
    definition:
      en: The part of the binding that the note describes.
      fr: Partie de la reliure que décrit la note.
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "563 ##$aDemi-veau brun à coins, dos à cinq nerfs, plats marbrés, vers 1860.$5CaQMBN"
history:
  - {year: 2002, change: new}
