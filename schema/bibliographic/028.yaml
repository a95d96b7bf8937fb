# yaml-language-server: $schema=../metaschema.json
tag: "028"
label: {en: Publisher or Distributor Number, fr: Numéro d'éditeur ou de distributeur}
repeatable: true
indicator1:
  label: {en: Type of number, fr: Genre de numéro}
  codes:
    "0": {en: Issue number, fr: Numéro de tirage}
    "1":
      label: {en: Matrix number, fr: Numéro de matrice}
      history:
        - {year: 2016, change: changed}
    "2": {en: Plate number, fr: Cotage}
    "3":
      label: {en: Other music publisher number, fr: Autre numéro d'éditeur pour la musique}
      history:
        - year: 2016
          change: renamed
          was: {label: {en: Other music number, fr: Other music number, machine_translated: true}}
    "4":
      label: {en: Video recording publisher number, fr: Numéro d'enregistrement vidéo}
      history:
        - year: 2016
          change: renamed
          was: {label: {en: Videorecording number, fr: Videorecording number, machine_translated: true}}
    "5": {en: Other publisher number, fr: Autre numéro d'éditeur}
    "6":
      label: {en: Distributor number, fr: Distributor number, machine_translated: true}
      history:
        - {year: 2016, change: new}
  history:
    - year: 2016
      change: renamed
      was: {label: {en: Type of publisher number, fr: Type of publisher number, machine_translated: true}}
indicator2:
  label: {en: Note/added entry controller, fr: Note/added entry controller, machine_translated: true}
  codes:
    "0":
      label: {en: "No note, no added entry", fr: "Pas de note, pas de vedette secondaire"}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: Print a note, fr: Print a note, machine_translated: true}}
          scope: can-marc
    "1":
      label: {en: "Note, added entry", fr: Note et vedette secondaire}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: Do not print a note, fr: Do not print a note, machine_translated: true}}
          scope: can-marc
    "2": {en: "Note, no added entry", fr: "Note, pas de vedette secondaire"}
    "3": {en: "No note, added entry", fr: "Pas de note, vedette secondaire"}
subfields:
  "a":
    label: {en: Publisher or distributor number, fr: Numéro d'éditeur ou de distributeur}
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: Publisher number, fr: Publisher number, machine_translated: true}}
  "b":
    use: source
    history:
      - {year: 2016, change: redescribed}
  "q":
    use: qualifying-information
    history:
      - {year: 2012, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - year: 2016
    change: redefined
    was: {label: {en: Publisher Number, fr: Publisher Number, machine_translated: true}}
