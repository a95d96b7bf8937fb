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
    "#": {en: Audience, fr: Public cible}
    "0": {en: Reading grade level, fr: Niveau de lecture selon l'année scolaire}
    "1": {en: Interest age level, fr: Niveau d'intérêt selon l'âge}
    "2": {en: Interest grade level, fr: Niveau d'intérêt selon l'année scolaire}
    "3": {en: Special audience characteristics, fr: Caractéristiques spéciales du public cible}
    "4": {en: Motivation/interest level, fr: Niveau de motivation/d'intérêt}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Target audience note, fr: Note sur le public cible}, repeatable: true}
  "b":
    use: source
    definition: {en: Who decided on the audience or rating., fr: Qui a déterminé le public ou le classement.}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "521 1#$a009-011."
  - "521 8#$aPour les élèves du deuxième cycle du primaire."
