# yaml-language-server: $schema=../metaschema.json
tag: "533"
label: {en: Reproduction Note, fr: Note de reproduction}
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
  "7": {use: reproduction-codes}
  "8": {use: field-link}
