# yaml-language-server: $schema=../metaschema.json
tag: "508"
label: {en: Creation/production credits note, fr: Note de générique sur la production ou la création}
definition:
  en: >-
    Credits the persons or bodies, other than the cast, who helped to create or produce the work, such as those in
    charge of a film's camera, editing and music. Those seen or heard go in 511.
  fr: >-
    Nomme les personnes ou collectivités, autres que les interprètes, qui ont pris part à la création ou à la
    production de l'œuvre, comme les responsables de l'image, du montage et de la musique d'un film. Ceux qu'on voit
    ou qu'on entend vont en 511.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creation/production credits note, fr: Note de générique sur la production ou la création}
    definition:
      en: The functions and the persons or bodies who filled them, cast excepted.
      fr: Les fonctions et les personnes ou collectivités qui les ont remplies, à l'exception des interprètes.
    repeatable: false
  "3":
    use: materials-specified
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The word "Credits:" is not typed into the record; the catalogue may add it.
      fr: "Le mot « Générique : » n'est pas saisi dans la notice; le catalogue peut l'ajouter."
examples:
  - "508 ##$aPhotography and editing, Heron Studio ; music, Claude Debussy."
  - "508 ##$aImages et montage, Atelier du héron ; musique, Erik Satie."
