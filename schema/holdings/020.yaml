# yaml-language-server: $schema=../metaschema.json
tag: "020"
use: bibliographic/020
definition:
  en: >-
    The ISBN of the version held, repeated from the bibliographic record so that the holdings can be matched
    to it. Holdings embedded in that record add no 020.
  fr: >-
    ISBN de la version détenue, repris de la notice bibliographique afin qu'on puisse y apparier le fonds. Un
    fonds intégré à cette notice n'ajoute pas de zone 020.
subfields:
  without: ["b"]
  "a":
    definition:
      en: >-
        A well-formed ISBN that belongs to the version held, without hyphens or spaces. The last character of
        a ten-character one may be a capital X. Any other number goes in $z.
      fr: >-
        ISBN bien formé qui appartient à la version détenue, sans traits d'union ni espaces. Le dernier
        caractère d'un ISBN à dix caractères peut être un X majuscule. Tout autre numéro va en $z.
examples:
  - fields: "020 ##$a9782760412347$qcouverture souple"
    lang: fr
