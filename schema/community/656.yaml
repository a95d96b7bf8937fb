# yaml-language-server: $schema=../metaschema.json
tag: "656"
use: bibliographic/656
definition:
  en: The trade or profession of the person in 100, as a term from the list named in $2.
  fr: Métier ou profession de la personne nommée en 100, sous la forme d'un terme de la liste désignée en $2.
subfields:
  without: ["k"]
  "a":
    definition:
      en: A term for the work that the person in 100 does.
      fr: Terme désignant le travail qu'exerce la personne nommée en 100.
examples:
  - "656 #7$aConteurs.$2rvmgd"
