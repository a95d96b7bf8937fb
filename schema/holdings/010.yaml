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
  "a":
    definition:
      en: The valid LCCN of the bibliographic record, which may have been moved here from 004.
      fr: LCCN valide de la notice bibliographique, qui peut avoir été reporté ici de la zone 004.
  "z":
    label: {en: Canceled or invalid LC control number, fr: Numéro de contrôle de la LC annulé ou invalide}
conventions: [not-in-embedded-holdings]
examples:
  - "010 ##$a##2015304127"
