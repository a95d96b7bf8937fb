# yaml-language-server: $schema=../metaschema.json
tag: "521"
label: {en: Target audience note, fr: Note sur le public cible}
definition:
  en: >-
    Whom the resource suits: an age range, a school grade, a reading level or a film rating. Terms for
    filtering go in 385, and a broad code in 008/22.
  fr: >-
    Public auquel la ressource convient : tranche d'âge, année scolaire, niveau de lecture ou classement
    d'un film. Les termes de filtrage vont en 385, et un code général, en 008/22.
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
      label: {en: Audience, fr: Public cible}
      definition:
        en: >-
          A general statement of whom the resource suits, which a display may open with "Audience:". To show
          no label, use 8.
        fr: >-
          Énoncé général du public auquel la ressource convient, que l'affichage peut ouvrir par « Public
          cible : ». Pour n'afficher aucun libellé, on emploie 8.
    "0":
      label: {en: Reading grade level, fr: Niveau de lecture selon l'année scolaire}
      definition:
        en: The number in $a is the school grade at which the text can be read, such as 3.1.
        fr: Le nombre en $a est l'année scolaire à laquelle le texte peut être lu, comme 3.1.
    "1":
      label: {en: Interest age level, fr: Niveau d'intérêt selon l'âge}
      definition:
        en: The numbers in $a are the ages most likely to enjoy it, such as 009-011.
        fr: Les nombres en $a sont les âges les plus susceptibles de s'y intéresser, comme 009-011.
    "2":
      label: {en: Interest grade level, fr: Niveau d'intérêt selon l'année scolaire}
      definition:
        en: The numbers in $a are the school grades most likely to enjoy it.
        fr: Les nombres en $a sont les années scolaires les plus susceptibles de s'y intéresser.
    "3":
      label: {en: Special audience characteristics, fr: Caractéristiques spéciales du public cible}
      definition:
        en: The note gives traits of the intended users, such as low vision or a way of learning.
        fr: La note donne des traits des usagers visés, comme une basse vision ou une façon d'apprendre.
    "4":
      label: {en: Motivation/interest level, fr: Niveau de motivation/d'intérêt}
      definition:
        en: The note says how keen or interested a user needs to be.
        fr: La note indique le degré de motivation ou d'intérêt attendu de l'usager.
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Target audience note, fr: Note sur le public cible}
    definition:
      en: >-
        The audience in words, or as ages or grades, as the first indicator says. A limit on who may have
        access goes in 506.
      fr: >-
        Le public en toutes lettres, ou par âges ou années scolaires, selon le premier indicateur. Une
        limite à la consultation va en 506.
    repeatable: true
  "b":
    use: source
    definition: {en: Who decided on the audience or rating., fr: Qui a déterminé le public ou le classement.}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle, label-from-first-indicator]
examples:
  - "521 1#$a009-011."
  - "521 8#$aPour les élèves du deuxième cycle du primaire."
