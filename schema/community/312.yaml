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
  "a":
    label: {en: Type of equipment, fr: Type d'équipement, machine_translated: true}
    definition:
      en: What can be borrowed or rented, in general terms.
      fr: Ce que l'on peut emprunter ou louer, en termes généraux.
    repeatable: false
  "b":
    label: {en: Brand name, fr: Marque, machine_translated: true}
    definition:
      en: The make of the equipment, with its model if useful.
      fr: Fabricant du matériel, avec le modèle au besoin.
    repeatable: false
  "c":
    use: physical-description
    definition:
      en: The size, format or other features of the equipment.
      fr: Dimensions, format ou autres caractéristiques du matériel.
  "f":
    use: rental-fee
    definition: {en: What it costs to take the equipment out., fr: Ce qu'il en coûte pour emporter le matériel.}
  "g":
    use: special-restrictions
    definition:
      en: Limits on who may take the equipment, or on its use.
      fr: Limites quant à qui peut emporter le matériel, ou à son usage.
  "h":
    use: accommodations-for-disabled
    definition:
      en: Adapted equipment, or features that suit people with disabilities.
      fr: Matériel adapté, ou caractéristiques qui conviennent aux personnes handicapées.
  "m": {use: miscellaneous-information}
  "p":
    use: contact-person
    definition:
      en: The person or office that takes bookings and answers questions.
      fr: Personne ou bureau qui prend les réservations et répond aux questions.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "312 ##$aSnowshoes;$ffree;$gthree-day loan."
