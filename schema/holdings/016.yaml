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
  "z": {label: {en: Canceled or invalid control number, fr: Numéro de contrôle annulé ou invalide}}
examples:
  - "016 7#$a1043872159$2DE-101"
