# yaml-language-server: $schema=../metaschema.json
tag: "027"
label: {en: Standard Technical Report Number, fr: Numéro normalisé de rapport technique}
definition:
  en: The standard number (STRN or ISRN) of the technical report held, repeated from the bibliographic record.
  fr: Numéro normalisé (STRN ou ISRN) du rapport technique détenu, repris de la notice bibliographique.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: standard-technical-report-number}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z":
    label: {en: Canceled/invalid STRN, fr: Canceled/invalid STRN, machine_translated: true}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "027 ##$aAECL-10463"
