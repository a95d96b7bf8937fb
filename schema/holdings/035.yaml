# yaml-language-server: $schema=../metaschema.json
tag: "035"
use: bibliographic/035
definition:
  en: >-
    The number that the holdings record, or its bibliographic record, bears in another system, after that
    system's organization code in parentheses. Each valid number takes its own field.
  fr: >-
    Numéro que porte la notice de fonds, ou sa notice bibliographique, dans un autre système, précédé du code
    d'organisme de ce système entre parenthèses. Chaque numéro valide a sa propre zone.
subfields:
  "a":
    definition:
      en: >-
        The MARC code of the other system's organization, in parentheses, then the number that the holdings
        record, or its bibliographic record, has there. Each valid number takes its own field.
      fr: >-
        Code MARC de l'organisme de l'autre système, entre parenthèses, puis le numéro qu'y porte la notice de
        fonds ou sa notice bibliographique. Chaque numéro valide a sa propre zone.
  "z": {label: {en: Canceled or invalid control number, fr: Numéro de contrôle annulé ou invalide}}
conventions: [not-in-embedded-holdings]
examples:
  - "035 ##$a(CaOTU)4417902"
  - "035 ##$a(CaQMBN)0000562314$z(CaQMBN)0000498871"
