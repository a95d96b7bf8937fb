# yaml-language-server: $schema=../metaschema.json
tag: "521"
label: {en: Target group note, fr: Note sur le groupe cible, machine_translated: true}
definition:
  en: The people for whom the service or event is meant. Conditions that they must meet go in 531.
  fr: Personnes à qui s'adresse le service ou l'événement. Les conditions à remplir vont en 531.
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    "#":
      definition:
        en: A catalogue may show "Target group:" before the note.
        fr: "Le catalogue peut afficher « Groupe cible : » devant la note."
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Target group note, fr: Note sur le groupe cible, machine_translated: true}
    definition:
      en: The intended public in words, by age, situation or the like.
      fr: Public visé, en toutes lettres, selon l'âge, la situation, etc.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation
  - label-for-blank-indicator
examples:
  - "521 ##$aNewcomers to Canada and their families."
  - "521 ##$aEnfants de 3 à 6 ans."
