# yaml-language-server: $schema=../metaschema.json
tag: "580"
label: {en: Linking entry complexity note, fr: Note de liaison complexe des vedettes}
definition:
  en: >-
    Explains a relationship with other resources, such as a merger or a split, that a note built from 76X-78X could
    not put clearly. Any linking fields stay, with first indicator 1 so that they show no note of their own.
  fr: >-
    Explique une relation avec d'autres ressources, comme une fusion ou une scission, qu'une note tirée des zones
    76X-78X rendrait mal. Les zones de liaison, s'il y en a, demeurent, avec le premier indicateur à 1 pour ne pas
    produire leur propre note.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Linking entry complexity note, fr: Note de liaison complexe des vedettes}
    definition:
      en: A sentence that states the relationship and cites the other titles as the catalogue enters them.
      fr: Phrase qui énonce la relation et cite les autres titres sous la forme qu'ils ont au catalogue.
    repeatable: false
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, successor: "$a"}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "580 ##$aMerged with: Marsh notes, to form: Wetland quarterly."
  - "580 ##$aScindé en : Cahiers des tourbières, et : Cahiers des étangs."
