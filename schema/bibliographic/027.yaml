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
  "z":
    label: {en: Canceled/invalid number, fr: Numéro annulé ou invalide}
    definition: {en: An ISRN or STRN that was withdrawn or is faulty., fr: ISRN ou STRN retiré ou fautif.}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-period-after-code
  - qualifier-shown-in-parentheses
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        The marks within the number are kept. An ISRN has two hyphens before the sequence number and before a
        country code, and + before a local suffix. A STRN has one hyphen, and & or + before a suffix.
      fr: >-
        On conserve les signes internes du numéro. Un ISRN prend deux traits d'union devant le numéro
        séquentiel et devant un code de pays, et + devant un suffixe local. Un STRN prend un seul trait
        d'union, et & ou + devant un suffixe.
examples:
  - "027 ##$aPLS/TR--24/07--CA"
