# yaml-language-server: $schema=../metaschema.json
tag: "263"
label: {en: Projected publication date, fr: Date de publication anticipée}
definition:
  en: >-
    The year and month (yyyymm) in which a forthcoming title is expected, in a record made before
    publication. It is removed once the record is completed from the published item.
  fr: >-
    Année et mois (aaaamm) de la parution prévue, dans une notice établie avant la publication. On retire
    la zone quand la notice est complétée d'après le document paru.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Projected publication date, fr: Date de publication anticipée}
    repeatable: false
    pattern: '[0-9\-]{2}([0-9\-]{2})?(0[1-9]|1[0-2]|--)'
    form:
      en: a date, yyyymm or the older yymm, with a hyphen for each unknown digit
      fr: une date, aaaamm ou l'ancienne forme aamm, avec un trait d'union pour chaque chiffre inconnu
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "263 ##$a202609"
