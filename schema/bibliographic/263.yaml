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
    definition:
      en: >-
        The expected year and month, as yyyymm, with a hyphen for each unknown digit. For a span of months,
        give the last. Records from before 1999 have yymm.
      fr: >-
        Année et mois prévus, sous la forme aaaamm, avec un trait d'union pour chaque chiffre inconnu. Pour
        une période de plusieurs mois, on donne le dernier. Les notices antérieures à 1999 portent aamm.
    repeatable: false
    pattern: '[0-9\-]{2}([0-9\-]{2})?(0[1-9]|1[0-2]|--)'
    form:
      en: a date, yyyymm or the older yymm, with a hyphen for each unknown digit
      fr: une date, aaaamm ou l'ancienne forme aamm, avec un trait d'union pour chaque chiffre inconnu
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Dates, fr: Dates}
    definition:
      en: >-
        A season is given by its last month. North of the equator, winter is 03, spring 06, summer 09 and fall
        12; south of it, they are 09, 12, 03 and 06.
      fr: >-
        Une saison se note par son dernier mois. Au nord de l'équateur, l'hiver vaut 03, le printemps 06,
        l'été 09 et l'automne 12; au sud, ils valent 09, 12, 03 et 06.
examples:
  - "263 ##$a202609"
