# yaml-language-server: $schema=../metaschema.json
tag: "511"
label: {en: Participant or performer note, fr: Note sur les participants ou les interprètes}
definition:
  en: "Names those who are seen or heard: actors, musicians, narrators, hosts. The crew goes in 508."
  fr: >-
    Nomme ceux qu'on voit ou qu'on entend : acteurs, musiciens, narrateurs, animateurs. L'équipe technique
    va en 508.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#":
      use: no-information-provided
      history:
        - {change: obsolete}
    "0": {use: no-display-constant-generated}
    "1":
      label: {en: Cast, fr: Distribution}
      definition:
        en: >-
          The note lists the cast, and a display may open it with "Cast:". Where that label does not fit, as for
          most musicians or hosts, use 0.
        fr: >-
          La note énumère la distribution, et l'affichage peut l'ouvrir par « Distribution : ». Si ce libellé ne
          convient pas, comme pour la plupart des musiciens ou des animateurs, on emploie 0.
    "2":
      label: {en: Presenter, fr: Présentateur, machine_translated: true}
      history:
        - {year: 1993, change: obsolete, successor: "0", scope: [music, visual-materials]}
    "3":
      label: {en: Narrator, fr: Narrateur, machine_translated: true}
      history:
        - {year: 1993, change: obsolete, successor: "0", scope: [music, visual-materials]}
  history:
    - {year: 1980, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    use: participant-or-performer-note
    definition:
      en: The names of those who perform, narrate or present, often with their parts or instruments.
      fr: Noms des interprètes, des narrateurs ou des présentateurs, souvent avec leur rôle ou leur instrument.
  "3":
    use: materials-specified
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle, label-from-first-indicator]
examples:
  - "511 1#$aBuster Keaton, Marion Mack."
  - "511 0#$aEmma Albani, soprano ; avec orchestre."
