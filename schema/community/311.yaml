# yaml-language-server: $schema=../metaschema.json
tag: "311"
label:
  en: Meeting rooms and facilities available
  fr: Salles de réunion et installations disponibles
  machine_translated: true
definition:
  en: >-
    Rooms and other facilities that outsiders may use, with their size, fittings, price and conditions.
    Equipment to take away goes in 312.
  fr: >-
    Salles et autres installations ouvertes aux gens de l'extérieur, avec leur capacité, leur équipement,
    leur tarif et leurs conditions. Le matériel à emporter va en 312.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: General description of facilities
      fr: Description générale des installations
      machine_translated: true
    repeatable: false
  "b": {label: {en: Name and location, fr: Nom et emplacement, machine_translated: true}, repeatable: false}
  "c": {use: physical-description}
  "d": {label: {en: Capacity, fr: Capacité, machine_translated: true}, repeatable: false}
  "e":
    label: {en: Equipment available, fr: Équipement disponible, machine_translated: true}
    repeatable: false
  "f": {use: rental-fee}
  "g": {use: special-restrictions}
  "h": {use: accommodations-for-disabled}
  "m": {use: miscellaneous-information}
  "p": {use: contact-person, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "311 ##$aSalle polyvalente;$d80 places;$eprojecteur et cuisinette;$f25 {dollar} l'heure."
