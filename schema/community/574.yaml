# yaml-language-server: $schema=../metaschema.json
tag: "574"
label:
  en: Transportation and directions note
  fr: Note sur le transport et l'itinéraire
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
      fr: Note sur le transport et l'itinéraire
      machine_translated: true
    definition:
      en: The route, transit lines, parking or directions inside the building, in free wording.
      fr: Trajet, lignes de transport, stationnement ou indications à l'intérieur de l'édifice, en texte libre.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "574 ##$aMétro Berri-UQAM; entrée par la cour arrière."
