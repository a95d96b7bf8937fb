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
  "z": {label: {en: Canceled or invalid control number, fr: Numéro de contrôle annulé ou invalide}}
examples:
  - "035 ##$a(CaOTU)4417902"
  - "035 ##$a(CaQMBN)0000562314$z(CaQMBN)0000498871"
