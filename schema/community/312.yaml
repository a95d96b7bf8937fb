# yaml-language-server: $schema=../metaschema.json
tag: "312"
label: {en: Equipment available, fr: Équipement disponible, machine_translated: true}
definition:
  en: Equipment that may be borrowed or rented for use elsewhere. What stays on the premises goes in 311.
  fr: Matériel que l'on peut emprunter ou louer pour s'en servir ailleurs. Celui qui reste sur place va en 311.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Type of equipment, fr: Type d'équipement, machine_translated: true}, repeatable: false}
  "b": {label: {en: Brand name, fr: Marque, machine_translated: true}, repeatable: false}
  "c": {use: physical-description}
  "f": {use: rental-fee}
  "g": {use: special-restrictions}
  "h": {use: accommodations-for-disabled}
  "m": {use: miscellaneous-information}
  "p": {use: contact-person, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "312 ##$aSnowshoes;$ffree;$gthree-day loan."
