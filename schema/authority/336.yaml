# yaml-language-server: $schema=../metaschema.json
tag: "336"
label: {en: Content Type, fr: TYPE DE CONTENU}
definition:
  en: >-
    In the record for a work or expression, how its content is perceived: as text, spoken word, notated
    music, moving image and so on.
  fr: >-
    Dans la notice d'une œuvre ou d'une expression, façon dont le contenu se perçoit : texte, parole
    énoncée, musique notée, image animée, etc.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Content type term, fr: Type de contenu}, repeatable: true}
  "b": {use: content-type-code}
  "0":
    use: authority-record-control-number-or-standard-number-in-authority-335
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri, label: {en: Real World Object URI, fr: URI de l’objet du monde réel}}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
examples:
  - "336 ##$aspoken word$bspw$2rdacontent"
  - "336 ##$amusique notée$bntm$2rdacontent/fre"
history:
  - {year: 2009, change: new}
