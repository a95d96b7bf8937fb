# yaml-language-server: $schema=../metaschema.json
tag: "686"
label: {en: Relationship to source note, fr: Note sur la relation avec la source, machine_translated: true}
definition:
  en: >-
    In a translation or adaptation, says how this number departs from the edition that it was made from,
    as by an expansion or an option taken.
  fr: >-
    Dans une traduction ou une adaptation, dit en quoi l'indice s'écarte de l'édition source, par exemple
    par un développement ou le choix d'une option.
repeatable: true
indicator1:
  label: {en: Type of relationship, fr: Type de relation, machine_translated: true}
  codes:
    "0":
      en: Number from other source edition
      fr: Indice provenant d'une autre édition source
      machine_translated: true
    "1": {en: Expansion, fr: Développement, machine_translated: true}
    "2": {en: Option, fr: Option, machine_translated: true}
    "3": {en: "Adaptation, other", fr: "Adaptation, autre", machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Number in edition described in field 084 - Single number or beginning number of span
      fr: Indice dans l'édition décrite dans la zone 084 - Indice unique ou premier indice d'une séquence
      machine_translated: true
    repeatable: true
  "b":
    label:
      en: Number in primary source edition - Single number or beginning number of span
      fr: Indice dans l'édition source principale - Indice unique ou premier indice d'une séquence
      machine_translated: true
    repeatable: true
  "c":
    label: {en: Ending number of span, fr: Dernier indice d'une séquence, machine_translated: true}
    repeatable: true
  "i": {use: explanatory-text}
  "o": {use: instructions-span-start}
  "t": {use: topic}
  "y": {use: table-sequence-number}
  "z": {use: table-identification}
  "2": {use: edition-identifier, repeatable: true}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "686 1#$tRuchers de toit$b638.1"
