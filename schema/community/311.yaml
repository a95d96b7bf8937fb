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
    definition:
      en: >-
        The kind of space on offer, such as a hall, a pool or a playing field. The other subfields then
        refer to it.
      fr: >-
        Genre d'espace offert, par exemple une salle, une piscine ou un terrain de jeu. Les autres
        sous-zones s'y rapportent.
    repeatable: false
  "b":
    label: {en: Name and location, fr: Nom et emplacement, machine_translated: true}
    definition:
      en: Which room or facility of the kind in $a is meant, and how to find it, such as Maple Room, second floor.
      fr: >-
        Précise de quelle salle ou installation du genre donné en $a il s'agit, et où la trouver, par exemple
        salle des Érables, deuxième étage.
    repeatable: false
  "c":
    use: physical-description
    definition:
      en: The features of the space, such as a stage or swimming lanes. How many it holds goes in $d.
      fr: Caractéristiques de l'espace, comme une scène ou des couloirs de nage. Le nombre de places va en $d.
  "d":
    label: {en: Capacity, fr: Capacité, machine_translated: true}
    definition: {en: How many people the space can hold., fr: Nombre de personnes que l'espace peut accueillir.}
    repeatable: false
  "e":
    label: {en: Equipment available, fr: Équipement disponible, machine_translated: true}
    definition:
      en: What can be used on the premises, such as a projector. What can be taken away goes in 312.
      fr: Ce dont on peut se servir sur place, par exemple un projecteur. Ce qui s'emporte va en 312.
    repeatable: false
  "f":
    use: rental-fee
    definition:
      en: What it costs to use the space or its equipment.
      fr: Ce qu'il en coûte pour utiliser l'espace ou son équipement.
  "g":
    use: special-restrictions
    definition:
      en: Limits on who may use the space or its equipment, or on how.
      fr: Limites quant à qui peut utiliser l'espace ou son équipement, ou à la façon de le faire.
  "h":
    use: accommodations-for-disabled
    definition:
      en: >-
        What makes this space or its equipment usable by people with disabilities. Provisions of the
        organization as a whole go in 575.
      fr: >-
        Ce qui rend cet espace ou son équipement accessible aux personnes handicapées. Les aménagements de
        l'organisme dans son ensemble vont en 575.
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
  - "311 ##$aSalle polyvalente;$d80 places;$eprojecteur et cuisinette;$f25 {dollar} l'heure."
