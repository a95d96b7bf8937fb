# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: authority/010
definition:
  en: >-
    The number that the Library of Congress gave to this classification record. It is not the class
    number, which is in 153.
  fr: >-
    Numéro que la Library of Congress a donné à la notice de classification. Ce n'est pas l'indice, qui
    figure en 153.
examples:
  - "010 ##$acf2004031276"
