# yaml-language-server: $schema=../metaschema.json
tag: "562"
use: bibliographic/562
definition:
  en: >-
    What tells this copy or version from others that exist, such as annotations or a copy number. It is
    chiefly for archives and manuscripts.
  fr: >-
    Ce qui distingue cet exemplaire ou cette version des autres, par exemple des annotations ou un numéro
    d'exemplaire. La zone sert surtout aux archives et aux manuscrits.
examples:
  - fields: "562 ##$aCorrections à l'encre rouge;$bDeuxième jeu d'épreuves."
    lang: fr
