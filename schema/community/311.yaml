# yaml-language-server: $schema=../metaschema.json
tag: "311"
label:
  en: Meeting Rooms and Facilities Available
  fr: Meeting Rooms and Facilities Available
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
      fr: General description of facilities
      machine_translated: true
    repeatable: false
  "b": {label: {en: Name and location, fr: Name and location, machine_translated: true}, repeatable: false}
  "c": {use: physical-description}
  "d": {label: {en: Capacity, fr: Capacity, machine_translated: true}, repeatable: false}
  "e":
    label: {en: Equipment available, fr: Equipment available, machine_translated: true}
    repeatable: false
  "f": {use: rental-fee}
  "g": {use: special-restrictions}
  "h": {use: accommodations-for-disabled}
  "m": {use: miscellaneous-information}
  "p": {use: contact-person, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "311 ##$aSalle polyvalente;$d80 places;$eprojecteur et cuisinette;$f25 {dollar} l'heure."
