# yaml-language-server: $schema=../metaschema.json
tag: "584"
label:
  en: Accumulation and frequency of use note
  fr: Note sur l'accroissement et la fréquence d'utilisation
definition:
  en: How fast an open series of records grows, and how often it is consulted.
  fr: Rythme d'accroissement d'une série de documents ouverte, et fréquence de sa consultation.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Accumulation, fr: Accroissement}
    definition:
      en: The volume added in a given time, such as metres a year.
      fr: Volume qui s'ajoute en un temps donné, en mètres par année par exemple.
    repeatable: true
  "b":
    label: {en: Frequency of use, fr: Fréquence d'utilisation}
    definition:
      en: How often the material is asked for, as a rate or in a word such as active or inactive.
      fr: >-
        Fréquence à laquelle les documents sont demandés, exprimée par un taux ou par un mot comme actif ou
        inactif.
    repeatable: true
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "584 ##$aAbout 0.5 metres a year.$bSome 30 requests a year."
