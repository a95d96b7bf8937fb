# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: bibliographic/010
definition:
  en: >-
    The Library of Congress number of the bibliographic record that these holdings belong to, not of the
    holdings record.
  fr: >-
    Numéro de la Library of Congress de la notice bibliographique à laquelle se rattache le fonds, et non
    celui de la notice de fonds.
subfields:
  "z":
    label: {en: Canceled or invalid LC control number, fr: Numéro de contrôle de la LC annulé ou invalide}
examples:
  - "010 ##$a##2015304127"
