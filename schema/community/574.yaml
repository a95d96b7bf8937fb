# yaml-language-server: $schema=../metaschema.json
tag: "574"
label:
  en: Transportation and Directions Note
  fr: Transportation and Directions Note
  machine_translated: true
definition:
  en: "How to get there: transit, parking and the way in."
  fr: "Façon de s'y rendre : transport en commun, stationnement et entrée à emprunter."
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Transportation and directions note
      fr: Transportation and directions note
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "574 ##$aMétro Berri-UQAM; entrée par la cour arrière."
