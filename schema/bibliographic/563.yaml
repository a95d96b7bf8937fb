# yaml-language-server: $schema=../metaschema.json
tag: "563"
label: {en: Binding information, fr: Renseignements au sujet de la reliure}
definition:
  en: >-
    Describes a binding: materials, decoration, binder and date. It is meant chiefly for early or rare books and
    other special collections.
  fr: >-
    Décrit une reliure : matériaux, décor, relieur et date. La zone vise surtout les livres anciens ou rares et les
    autres collections spéciales.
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
