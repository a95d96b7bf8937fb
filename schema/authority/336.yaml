# yaml-language-server: $schema=../metaschema.json
tag: "336"
use: bibliographic/336
definition:
  en: >-
    In the record for a work or expression, how its content is perceived: as text, spoken word, notated
    music, moving image and so on.
  fr: >-
    Dans la notice d'une œuvre ou d'une expression, façon dont le contenu se perçoit : texte, parole
    énoncée, musique notée, image animée, etc.
examples:
  - "336 ##$aspoken word$bspw$2rdacontent"
  - "336 ##$amusique notée$bntm$2rdacontent/fre"
