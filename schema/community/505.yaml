# yaml-language-server: $schema=../metaschema.json
tag: "505"
label: {en: Programs note, fr: Note sur les programmes, machine_translated: true}
definition:
  en: >-
    Lists by name the programs or activities on offer. A general account goes in 520, and 740 makes each
    name searchable.
  fr: >-
    Énumère les programmes ou activités offerts. La description générale va en 520, et la zone 740 rend
    chaque titre repérable.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Specific programs note, fr: Note sur des programmes particuliers, machine_translated: true}
    definition:
      en: The whole list of programs or events, in one subfield, with their dates if useful.
      fr: Toute la liste des programmes ou des événements, dans une seule sous-zone, avec leurs dates au besoin.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        "Programs:" is not typed into the record; a catalogue may supply it from the tag.
      fr: "« Programmes : » n'est pas saisi dans la notice; le catalogue peut le tirer de l'étiquette."
examples:
  - "505 ##$aCuisine collective -- Aide aux devoirs -- Popote roulante."
