# yaml-language-server: $schema=../metaschema.json
tag: "027"
label: {en: Standard Technical Report Number, fr: Numéro normalisé de rapport technique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Standard technical report number, fr: Numéro normalisé de rapport technique}
    repeatable: false
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {label: {en: Canceled/invalid number, fr: Numéro annulé/invalide}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
