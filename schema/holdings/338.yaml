# yaml-language-server: $schema=../metaschema.json
tag: "338"
use: bibliographic/338
definition:
  en: >-
    What the copy held comes on or in: a volume, a microfiche, a videodisc, an online resource. It narrows
    the media type in 337.
  fr: >-
    Support de l'exemplaire détenu : volume, microfiche, vidéodisque, ressource en ligne. Il précise le
    type de média de la zone 337.
examples:
  - "338 ##$amicrofilm reel$bhd$2rdacarrier"
  - fields: "338 ##$avolume$bnc$2rdacarrier/fre"
    lang: fr
