# yaml-language-server: $schema=../metaschema.json
tag: "526"
label: {en: Study program information note, fr: Note d'information sur le programme d'études}
definition:
  en: >-
    Names a reading or study programme, generally one tied to a curriculum, that uses the title, with the levels and
    points that it gives it.
  fr: >-
    Nomme un programme de lecture ou d'étude, en général scolaire, qui utilise le titre, avec les niveaux et les
    points qu'il lui attribue.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    "8":
      definition:
        en: No label is added; words of your own may go in $i.
        fr: Aucun libellé n'est ajouté; on peut mettre sa propre formule en $i.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Program name, fr: Nom du programme}
    definition:
      en: The reading or study programme that has adopted the title.
      fr: Programme de lecture ou d'études qui a retenu le titre.
    repeatable: false
  "b":
    label: {en: Interest level, fr: Niveau d'intérêt}
    definition:
      en: The ages or grades to which, by the programme's own scale, the title should appeal.
      fr: Âges ou années scolaires que le titre devrait intéresser, selon l'échelle du programme.
    repeatable: false
  "c":
    label: {en: Reading level, fr: Niveau de lecture}
    definition:
      en: How hard the title is to read, on the programme's own scale.
      fr: Difficulté de lecture du titre, selon l'échelle du programme.
    repeatable: false
  "d":
    label: {en: Title point value, fr: Valeur numérique du titre}
    definition:
      en: The points that the programme awards for the title.
      fr: Points que le programme accorde pour le titre.
    repeatable: false
  "i": {use: display-text}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle, label-from-first-indicator]
examples:
  - "526 0#$aLakeside Readers$b4-6$c4.8$d3."
