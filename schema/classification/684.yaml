# yaml-language-server: $schema=../metaschema.json
tag: "684"
label: {en: Auxiliary instruction note, fr: Note d'instructions auxiliaires}
definition:
  en: >-
    Advice from the scheme's manual or like documentation on a hard choice or a practice, or a pointer to it.
    Instructions printed in the schedule itself go in 683.
  fr: >-
    Conseil tiré du guide du système ou d'un document semblable sur un choix difficile ou un usage, ou renvoi
    à ce conseil. Les instructions qui figurent dans les tables mêmes vont en 683.
repeatable: true
indicator1:
  label: {en: Type of note, fr: Type de note, machine_translated: true}
  definition:
    en: >-
      Whether the field holds the heading of a section of the manual, its text, or a pointer to it. Each takes
      its own field.
    fr: >-
      Indique si la zone contient l'intitulé d'une section du guide, son texte ou un renvoi à cette section.
      Chacun a sa propre zone.
  codes:
    "0":
      label: {en: Source entry, fr: Entrée source, machine_translated: true}
      definition:
        en: The number and caption that head the section of the manual.
        fr: Indice et libellé qui coiffent la section du guide.
    "1":
      label: {en: Textual note, fr: Note textuelle, machine_translated: true}
      definition:
        en: The advice itself, as the manual words it.
        fr: Le conseil même, tel que le guide le formule.
    "2":
      label: {en: Reference note, fr: Note de renvoi, machine_translated: true}
      definition:
        en: Points to a section of the manual, from the schedules, from a table or from another section.
        fr: Dirige vers une section du guide, depuis les tables générales, une table auxiliaire ou une autre section.
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: text-around-numbers}
  "j":
    use: caption
    definition:
      en: >-
        A caption that fits the note better than the one in 153, or a topic set apart in a list of topics and
        numbers.
      fr: >-
        Libellé qui convient mieux à la note que celui de la zone 153, ou sujet détaché dans une liste de
        sujets et d'indices.
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
conventions: [manual-heading-first]
examples:
  - "684 1#$81.1$iPrefer$a638.1$iwhen the work treats bees as livestock"
