# yaml-language-server: $schema=../metaschema.json
tag: "563"
use: bibliographic/563
definition:
  en: >-
    Describes the binding of the copy, chiefly for rare books and special collections. The routine binding of
    periodicals does not belong here.
  fr: >-
    Décrit la reliure de l'exemplaire, surtout pour les livres rares et les collections spéciales. La reliure
    courante des périodiques n'a pas sa place ici.
subfields:
  "u":
    definition:
      en: The address, such as a URL, of a picture of the binding.
      fr: Adresse, un URL par exemple, d'une image de la reliure.
examples:
  - fields: "563 ##$aDemi-reliure en maroquin vert, dos à cinq nerfs.$5CaQMBN"
    lang: fr
