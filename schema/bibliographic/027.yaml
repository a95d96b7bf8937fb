# yaml-language-server: $schema=../metaschema.json
tag: "027"
label: {en: Standard Technical Report Number, fr: Numéro normalisé de rapport technique}
definition:
  en: >-
    A technical report's number when it is built to the ISRN or STRN standard. Any other report number
    goes in 088.
  fr: >-
    Numéro d'un rapport technique lorsqu'il est construit selon la norme ISRN ou STRN. Tout autre numéro
    de rapport va en 088.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: standard-technical-report-number}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {label: {en: Canceled/invalid number, fr: Numéro annulé ou invalide}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-period-after-code]
examples:
  - "027 ##$aPLS/TR--24/07--CA"
