# yaml-language-server: $schema=../metaschema.json
tag: "348"
label: {en: Format of notated music, fr: Format de la notation musicale}
definition:
  en: >-
    How the music of an expression is laid out on the page: full score, vocal score, separate parts and
    the like.
  fr: >-
    Disposition de la musique d'une expression sur la page : partition, partition chant et piano, parties
    séparées, etc.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: format-of-notated-music-term}
  "b": {use: format-of-notated-music-code}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "348 ##$astudy score$2rdafnm"
history:
  - {year: 2015, change: new}
