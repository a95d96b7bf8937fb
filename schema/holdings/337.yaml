# yaml-language-server: $schema=../metaschema.json
tag: "337"
use: bibliographic/337
definition:
  en: The kind of device, if any, that is needed to use the copy held. The carrier itself goes in 338.
  fr: Genre d'appareil nécessaire, le cas échéant, pour utiliser l'exemplaire détenu. Le support même va en 338.
examples:
  - "337 ##$amicroform$bh$2rdamedia"
  - fields: "337 ##$asans médiation$bn$2rdamedia/fre"
    lang: fr
