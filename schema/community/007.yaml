# yaml-language-server: $schema=../metaschema.json
tag: "007"
label:
  en: Physical description fixed field - General information
  fr: Zone fixe de description matérielle - Renseignements généraux
definition:
  en: >-
    Eleven coded positions on access for people with disabilities: ramps, doors, restrooms, elevators,
    sign language, parking and more. Details in words go in 575.
  fr: >-
    Onze positions codées sur l'accessibilité pour les personnes handicapées : rampes, portes, toilettes,
    ascenseurs, langue des signes, stationnement, etc. Les précisions en toutes lettres vont en 575.
control: true
repeatable: false
length: 11
positions:
  "00":
    label: {en: Category, fr: Catégorie, machine_translated: true}
    definition:
      en: Whom the accommodations are for. The only code is e, for people with disabilities.
      fr: Personnes que visent les aménagements. Le seul code est e, pour les personnes handicapées.
    codes:
      "e": {en: Disabled, fr: Personnes handicapées, machine_translated: true}
  "01":
    label: {en: Stairway ramps, fr: Rampes d'accès, machine_translated: true}
    definition:
      en: Whether stairs have ramps, at the entrance and inside.
      fr: Indique si les escaliers sont doublés de rampes, à l'entrée et à l'intérieur.
    codes:
      "a": {en: No ramps, fr: Aucune rampe, machine_translated: true}
      "b": {en: Entrance and internal ramps, fr: Rampes à l'entrée et à l'intérieur, machine_translated: true}
      "c":
        label:
          en: Entrance ramp only - Multiple floors
          fr: Rampe à l'entrée seulement - Plusieurs étages
          machine_translated: true
        definition:
          en: There is a ramp to get in, but none between the floors.
          fr: Une rampe permet d'entrer, mais aucune ne relie les étages.
      "d":
        label:
          en: Entrance ramp only - Single floor
          fr: Rampe à l'entrée seulement - Un seul étage
          machine_translated: true
        definition:
          en: There is a ramp to get in, and none is needed inside.
          fr: Une rampe permet d'entrer, et aucune n'est nécessaire à l'intérieur.
      "e": {en: Internal ramps only, fr: Rampes à l'intérieur seulement, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "02":
    label: {en: Doors, fr: Portes, machine_translated: true}
    definition:
      en: Whether a wheelchair can get through the doors, thanks to their width or their hinges.
      fr: Indique si un fauteuil roulant peut franchir les portes, grâce à leur largeur ou à leurs charnières.
    codes:
      "a":
        en: No wide or offset-hinge doors
        fr: Aucune porte large ou à charnières décalées
        machine_translated: true
      "b":
        en: Wide or offset-hinge doors
        fr: Portes larges ou à charnières décalées
        machine_translated: true
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "03":
    label:
      en: Furniture, equipment, display racks
      fr: Mobilier, équipement, présentoirs
      machine_translated: true
    definition:
      en: Whether these are arranged so that people with disabilities can use them.
      fr: Indique s'ils sont disposés de façon que les personnes handicapées puissent s'en servir.
    codes:
      "a":
        en: Inaccessible furniture, equipment, display racks
        fr: Mobilier, équipement et présentoirs inaccessibles
        machine_translated: true
      "b":
        en: Accessible furniture, equipment, display racks
        fr: Mobilier, équipement et présentoirs accessibles
        machine_translated: true
      "c":
        en: No furniture, equipment, display racks
        fr: Aucun mobilier, équipement ou présentoir
        machine_translated: true
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "04":
    label: {en: Restrooms, fr: Toilettes, machine_translated: true}
    definition:
      en: >-
        Whether restrooms have adaptations, such as wide stalls or raised seats, and whether they have grab
        bars.
      fr: >-
        Indique si les toilettes sont adaptées, avec des cabines larges ou des sièges surélevés par exemple,
        et si elles ont des barres d'appui.
    codes:
      "a":
        en: No special restroom accommodations or grab bars
        fr: Ni toilettes adaptées ni barres d'appui
        machine_translated: true
      "b":
        en: Special restroom accommodations and grab bars
        fr: Toilettes adaptées et barres d'appui
        machine_translated: true
      "c":
        en: Special restroom accommodations only
        fr: Toilettes adaptées seulement
        machine_translated: true
      "d": {en: Grab bars only, fr: Barres d'appui seulement, machine_translated: true}
      "e": {en: No restrooms, fr: Pas de toilettes, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "05":
    label: {en: Elevators, fr: Ascenseurs, machine_translated: true}
    definition:
      en: >-
        Whether elevators are wide enough for a wheelchair (special elevators), and whether their buttons have
        raised letters or braille (special control buttons).
      fr: >-
        Indique si les ascenseurs sont assez larges pour un fauteuil roulant (ascenseurs adaptés), et si leurs
        boutons portent des lettres en relief ou du braille (boutons adaptés).
    codes:
      "a":
        en: No special elevators or control buttons
        fr: Ni ascenseurs ni boutons de commande adaptés
        machine_translated: true
      "b":
        en: Special elevators and control buttons
        fr: Ascenseurs et boutons de commande adaptés
        machine_translated: true
      "c": {en: Special elevators only, fr: Ascenseurs adaptés seulement, machine_translated: true}
      "d":
        en: Special control buttons only
        fr: Boutons de commande adaptés seulement
        machine_translated: true
      "e": {en: No elevators, fr: Aucun ascenseur, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "06":
    label: {en: Telephones, fr: Téléphones, machine_translated: true}
    definition:
      en: Whether telephones are mounted low, and whether their sound can be amplified.
      fr: Indique si les téléphones sont installés bas, et si leur son peut être amplifié.
    codes:
      "a":
        en: No lowered telephones or handset amplifiers
        fr: Ni téléphones abaissés ni amplificateurs de combiné
        machine_translated: true
      "b":
        en: Lowered telephones and handset amplifiers
        fr: Téléphones abaissés et amplificateurs de combiné
        machine_translated: true
      "c": {en: Lowered telephones only, fr: Téléphones abaissés seulement, machine_translated: true}
      "d": {en: Handset amplifiers only, fr: Amplificateurs de combiné seulement, machine_translated: true}
      "e": {en: No telephones, fr: Aucun téléphone, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "07":
    label: {en: Flashing emergency lights, fr: Feux d'urgence clignotants, machine_translated: true}
    definition:
      en: Whether emergencies are also signaled by a flashing light.
      fr: Indique si les urgences sont aussi signalées par une lumière clignotante.
    codes:
      "a": {en: No flashing emergency lights, fr: Aucun feu d'urgence clignotant, machine_translated: true}
      "b": {en: Flashing emergency lights, fr: Feux d'urgence clignotants, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "08":
    label: {en: Sign language, fr: Langue des signes, machine_translated: true}
    definition:
      en: Whether a sign language is used there.
      fr: Indique si l'on y emploie une langue des signes.
    codes:
      "a": {en: No sign language, fr: Aucune langue des signes, machine_translated: true}
      "b": {en: Sign language, fr: Langue des signes, machine_translated: true}
      "n": {use: not-applicable}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}
  "09":
    label: {en: Subtitles and/or supertitles, fr: Sous-titres et/ou surtitres, machine_translated: true}
    definition:
      en: Whether what is spoken or sung can be read as text, on a screen or above a stage.
      fr: Indique si ce qui est dit ou chanté peut se lire, à l'écran ou au-dessus de la scène.
    codes:
      "a": {en: No subtitles or supertitles, fr: Ni sous-titres ni surtitres, machine_translated: true}
      "b": {en: Subtitles and supertitles, fr: Sous-titres et surtitres, machine_translated: true}
      "c": {en: Subtitles only, fr: Sous-titres seulement, machine_translated: true}
      "d": {en: Supertitles only, fr: Surtitres seulement, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "10":
    label: {en: Parking, fr: Stationnement, machine_translated: true}
    definition:
      en: Whether there is accessible parking, and whether tall vehicles can get to it.
      fr: Indique s'il y a un stationnement accessible, et si les véhicules hauts peuvent s'y rendre.
    codes:
      "a":
        en: No handicapped accessible parking available
        fr: Aucun stationnement accessible aux personnes handicapées
        machine_translated: true
      "b":
        label:
          en: Handicapped accessible parking available with high clearance for special vehicles
          fr: Stationnement accessible aux personnes handicapées, à hauteur libre élevée pour véhicules adaptés
          machine_translated: true
        definition:
          en: The clearance is at least 114 inches (2.9 m), enough for a van with a raised roof.
          fr: La hauteur libre est d'au moins 114 po (2,9 m), ce qui suffit à une fourgonnette à toit surélevé.
      "c":
        label:
          en: Handicapped accessible parking available with low clearance only
          fr: Stationnement accessible aux personnes handicapées, à faible hauteur libre seulement
          machine_translated: true
        definition:
          en: A low ceiling or a barrier keeps tall vehicles out.
          fr: Un plafond bas ou un portique bloque les véhicules hauts.
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
conventions: [codes-in-lowercase, every-position-filled]
examples:
  - fields: "007 ebbbbeuaanb"
    comment:
      en: Ramps, wide doors, adapted restrooms and parking for tall vehicles, but no elevator.
      fr: Rampes, portes larges, toilettes adaptées et stationnement pour véhicules hauts, mais pas d'ascenseur.
