# yaml-language-server: $schema=../metaschema.json
tag: "024"
use: bibliographic/024
definition:
  en: >-
    A standard number on the item that has no field of its own, such as an ISMN, a retail barcode or a DOI. It
    is repeated from the bibliographic record.
  fr: >-
    Numéro normalisé figurant sur le document et qui n'a pas de zone propre, par exemple un ISMN, un code à
    barres commercial ou un DOI. Il est repris de la notice bibliographique.
indicator2:
  codes:
    "#":
      formerly:
        - label: {en: Undefined, fr: Non défini}
          history:
            - {year: 1993, change: obsolete}
subfields: {without: ["b"]}
conventions: [not-in-embedded-holdings]
examples:
  - "024 7#$a10.5555/20240315$2doi"
