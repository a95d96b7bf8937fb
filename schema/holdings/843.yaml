# yaml-language-server: $schema=../metaschema.json
tag: "843"
label: {en: Reproduction note, fr: Note de reproduction}
definition:
  en: >-
    Describes the microform, scan or other reproduction that the library holds, when the bibliographic
    record describes the original. It is the holdings counterpart of 533.
  fr: >-
    Décrit la microforme, la copie numérique ou autre reproduction que détient la bibliothèque, lorsque la
    notice bibliographique décrit l'original. C'est le pendant de la zone 533 pour les fonds.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: type-of-reproduction}
  "b": {use: place-of-reproduction}
  "c": {use: agency-responsible-for-reproduction}
  "d": {use: date-of-reproduction}
  "e": {use: physical-description-of-reproduction}
  "f": {use: series-statement-of-reproduction}
  "m":
    label:
      en: Dates of publication and/or sequential designation of issues reproduced
      fr: Dates de publication et/ou indication séquentielle des numéros reproduits
    definition:
      en: Which issues of the original serial were copied, by their numbers, their dates or both.
      fr: >-
        Livraisons de la publication originale qui ont été reproduites, désignées par leurs numéros, leurs
        dates ou les deux.
    repeatable: true
  "n": {use: note-about-reproduction}
  "3": {use: materials-specified}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "7": {use: reproduction-codes}
  "8": {use: field-link}
rules:
  - {use: dates-of-reproduction}
conventions: [final-punctuation-in-principle, punctuation-of-reproduction-note, reproduction-of-embedded-holdings]
examples:
  - fields: "843 ##$aMicrofilm.$m1884-1920.$bMontréal :$cBibliothèque nationale du Québec,$d1978.$e42 bobines ; 35 mm."
    lang: fr
