# yaml-language-server: $schema=../metaschema.json
tag: "015"
label: {en: National bibliography number, fr: Numéro de bibliographie nationale}
definition:
  en: >-
    The number under which the resource is listed in a national bibliography, named in $2. The number of
    the agency's record goes in 016 instead.
  fr: >-
    Numéro sous lequel la ressource est recensée dans une bibliographie nationale, nommée en $2. Le numéro
    de la notice de l'agence va plutôt en 016.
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
    codelist: national-bibliography-sources
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "015 ##$aGBC4F2817$2bnb"
