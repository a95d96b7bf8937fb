# yaml-language-server: $schema=../metaschema.json
tag: "015"
label: {en: National Bibliography Number, fr: Numéro de bibliographie nationale}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: National bibliography number, fr: Numéro de bibliographie nationale}, repeatable: true}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z":
    label:
      en: Canceled/invalid national bibliography number
      fr: Numéro de bibliographie nationale annulé ou invalide
    repeatable: true
    history:
      - {year: 2007, change: new}
  "2":
    use: source
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
