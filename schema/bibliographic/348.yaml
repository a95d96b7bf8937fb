# yaml-language-server: $schema=../metaschema.json
tag: "348"
label: {en: Notated music characteristics, fr: Caractéristiques de la musique notée}
definition:
  en: >-
    The layout of written music, such as score, vocal score or part, and the notation that it uses, such
    as staff or tablature.
  fr: >-
    Présentation de la musique notée, comme la partition, la partition chant et piano ou la partie, et
    notation employée, comme la portée ou la tablature.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: format-of-notated-music-term}
  "b": {use: format-of-notated-music-code}
  "c":
    label: {en: Form of musical notation term, fr: Terme pour la forme de la notation musicale}
    definition:
      en: The system in which the music is written, such as staff notation or tablature.
      fr: Système dans lequel la musique est écrite, comme la notation sur portée ou la tablature.
    repeatable: true
    history:
      - {year: 2021, change: new}
  "d":
    label: {en: Form of musical notation code, fr: Code de la forme de la notation musicale}
    definition:
      en: The system of notation as a code, from the list named in $2.
      fr: Système de notation sous forme de code, tiré de la liste nommée en $2.
    repeatable: true
    history:
      - {year: 2021, change: new}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "348 ##$astudy score$apart$2rdafnm"
history:
  - {year: 2015, change: new}
  - year: 2021
    change: renamed
    was: {label: {en: Format of notated music, fr: Format de la notation musicale}}
