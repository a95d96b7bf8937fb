# yaml-language-server: $schema=../metaschema.json
tag: "016"
use: bibliographic/016
definition:
  en: >-
    The number that a national agency, other than the Library of Congress, gave to the bibliographic
    record that these holdings belong to.
  fr: >-
    Numéro qu'une agence nationale, autre que la Library of Congress, a donné à la notice bibliographique
    à laquelle se rattache le fonds.
subfields:
  "a":
    definition:
      en: >-
        The valid number of the bibliographic record, in the agency's own form. It may have been moved here
        from 004.
      fr: >-
        Numéro valide de la notice bibliographique, dans la forme propre à l'agence. Il peut avoir été déplacé
        de la zone 004.
  "z": {label: {en: Canceled or invalid control number, fr: Numéro de contrôle annulé ou invalide}}
examples:
  - "016 7#$a1043872159$2DE-101"
