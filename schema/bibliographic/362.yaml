# yaml-language-server: $schema=../metaschema.json
tag: "362"
label:
  en: Dates of publication and/or sequential designation
  fr: Dates de publication et/ou indication séquentielle
definition:
  en: >-
    The numbering and dates of a serial's first and last issues. It describes the run as published, not
    what the library holds.
  fr: >-
    Numérotation et dates de la première et de la dernière livraison d'une publication en série. Elle
    décrit ce qui a paru, et non ce que la bibliothèque possède.
repeatable: true
indicator1:
  label: {en: Format of date, fr: Format de la date, machine_translated: true}
  codes:
    "0": {en: Formatted style, fr: Forme structurée}
    "1": {en: Unformatted note, fr: Note non structurée}
indicator2: {use: undefined}
subfields:
  "a": {use: dates-and-numbering}
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {unless: {indicator1: "1"}, forbid: ["z"]}
conventions: [final-punctuation-in-isbd]
examples:
  - "362 0#$aVol. 1, no. 1 (spring 1987)-v. 22, no. 4 (winter 2008)."
  - "362 1#$aA commencé avec le no 1 (mars 2004)."
