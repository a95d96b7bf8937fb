# yaml-language-server: $schema=../metaschema.json
tag: "533"
label: {en: Reproduction note, fr: Note de reproduction}
definition:
  en: >-
    Describes the microfilm, photocopy or scan in hand when the rest of the record describes the original.
    Field 534 is for the opposite approach.
  fr: >-
    Décrit le microfilm, la photocopie ou la copie numérisée en main lorsque le reste de la notice décrit
    l'original. La zone 534 sert à la démarche inverse.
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
      en: Dates and/or sequential designation of issues reproduced
      fr: Dates de publication ou indication séquentielle des livraisons reproduites
    repeatable: true
  "n": {use: note-about-reproduction}
  "y": {use: data-provenance}
  "3": {use: materials-specified}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "7":
    use: reproduction-codes
    definition:
      en: >-
        Fifteen coded positions that give, in the manner of 008, the dates, place, frequency and form of
        the reproduction.
      fr: >-
        Quinze positions codées qui donnent, à la manière de la zone 008, les dates, le lieu, la
        périodicité et la forme de la reproduction.
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "533 ##$aMicrofilm.$bPeterborough, Ont. :$cLakeside County Archives,$d1986.$e3 microfilm reels ; 35 mm.$7s1986####oncn#a"
  - "533 ##$aReproduction électronique.$bRimouski :$cSociété des amis de l'étang,$d2022."
