# yaml-language-server: $schema=../metaschema.json
tag: "361"
use: holdings/361
subfields:
  "s":
    definition:
      en: The location, class and number, or other shelf mark, that singles out the copy.
      fr: Emplacement, indice et numéro, ou toute autre cote, qui désignent l'exemplaire.
