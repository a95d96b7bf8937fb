# yaml-language-server: $schema=../metaschema.json
tag: "027"
use: bibliographic/027
definition:
  en: The standard number (STRN or ISRN) of the technical report held, repeated from the bibliographic record.
  fr: Numéro normalisé (STRN ou ISRN) du rapport technique détenu, repris de la notice bibliographique.
subfields:
  "z": {label: {en: Canceled/invalid STRN, fr: STRN annulé ou invalide, machine_translated: true}}
conventions: [not-in-embedded-holdings]
examples:
  - "027 ##$aAECL-10463"
