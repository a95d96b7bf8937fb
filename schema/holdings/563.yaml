# yaml-language-server: $schema=../metaschema.json
tag: "563"
use: bibliographic/563
definition:
  en: Describes the binding of a rare or special copy. The routine binding of periodicals does not belong here.
  fr: Décrit la reliure d'un exemplaire rare ou précieux. La reliure courante des périodiques n'a pas sa place ici.
examples:
  - fields: "563 ##$aDemi-reliure en maroquin vert, dos à cinq nerfs.$5CaQMBN"
    lang: fr
