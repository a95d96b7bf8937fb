# yaml-language-server: $schema=../metaschema.json
tag: "035"
use: bibliographic/035
definition:
  en: >-
    A number that the record bears in another system, after that system's organization code in
    parentheses. It is the usual match point when records are reloaded.
  fr: >-
    Numéro que porte la notice dans un autre système, précédé du code d'organisme de ce système entre
    parenthèses. C'est le point d'appariement habituel quand on recharge des notices.
subfields:
  "z":
    label: {en: Canceled/invalid system control number, fr: Numéro de contrôle de système annulé ou invalide}
    definition:
      en: A wrong or withdrawn number that goes with the valid one in $a, in the same form.
      fr: Numéro erroné ou retiré qui se rattache au numéro valide de la sous-zone $a, sous la même forme.
examples:
  - fields: "035 ##$a(CaOTU)4417902"
    comment:
      en: The number follows the organization's code with no space.
      fr: Le numéro suit le code de l'organisme, sans espace.
  - fields:
      - "035 ##$a(OCoLC)oca04417902"
      - "035 ##$a(DLC)no2019104587"
    comment: {en: Each system takes its own field., fr: Chaque système demande sa propre zone.}
  - fields: "035 ##$a(CaQMBN)0000562314$z(CaQMBN)0000498871"
    comment:
      en: After a merger of two records, the number that was dropped stays in $z.
      fr: Après la fusion de deux notices, le numéro abandonné reste en $z.
    lang: fr
  - fields: "035 ##$a(CaQQLA)201-0034127"
    comment:
      en: The number keeps the form that its own system gives it.
      fr: Le numéro garde la forme que lui donne son propre système.
    lang: fr
