# yaml-language-server: $schema=../metaschema.json
tag: "788"
label: {en: Complex linking entry data, fr: Données de liaison des vedettes complexes}
definition:
  en: >-
    Explains in words how the heading maps to another thesaurus when no one-to-one link in 700-785 will
    do, as when it takes two headings there.
  fr: >-
    Explique en toutes lettres la correspondance entre la vedette et un autre thésaurus lorsqu'aucune
    liaison simple en 700-785 ne convient, par exemple s'il y faut deux vedettes.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: thesaurus-of-link}
subfields:
  "a": {use: heading-referred-to}
  "i":
    use: text-around-headings
    history:
      - {year: 2014, change: new}
  "u": {use: record-control-number}
  "2": {use: source-of-link}
  "4": {use: link-relationship-in-headings}
  "5": {use: institution}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [heading-link-words]
examples:
  - "788 #6$iSelon le sens, employer$aRivières$iou$aFleuves"
