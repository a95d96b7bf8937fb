# yaml-language-server: $schema=../metaschema.json
tag: "562"
use: bibliographic/562
definition:
  en: >-
    What tells a copy or version kept by an archive or a manuscript repository from others that exist or could
    exist, such as annotations or a copy number.
  fr: >-
    Ce qui distingue un exemplaire ou une version que conserve un service d'archives ou un dépôt de manuscrits
    des autres qui existent ou pourraient exister, par exemple des annotations ou un numéro d'exemplaire.
examples:
  - fields: "562 ##$aCorrections à l'encre rouge;$bDeuxième jeu d'épreuves."
    lang: fr
