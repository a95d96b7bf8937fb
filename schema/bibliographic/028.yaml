# yaml-language-server: $schema=../metaschema.json
tag: "028"
label: {en: Publisher or distributor number, fr: Numéro d'éditeur ou de distributeur}
definition:
  en: >-
    A number from a publisher's or distributor's own catalogue, such as a record label's issue number or
    the plate number of a score. It follows no standard, so $b names the firm.
  fr: >-
    Numéro tiré du catalogue d'un éditeur ou d'un distributeur, comme le numéro d'un disque ou le cotage
    d'une partition. Il ne suit aucune norme; la sous-zone $b nomme donc l'entreprise.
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
          was: {label: {en: Other music number, fr: Autre numéro pour la musique, machine_translated: true}}
    "4":
      label:
        en: Video recording publisher number
        fr: Numéro d'éditeur d'enregistrement vidéo
        machine_translated: true
      history:
        - year: 2016
          change: renamed
          was:
            label: {en: Videorecording number, fr: Numéro d'enregistrement vidéo, machine_translated: true}
    "5": {en: Other publisher number, fr: Autre numéro d'éditeur}
    "6":
      label: {en: Distributor number, fr: Numéro de distributeur, machine_translated: true}
      history:
        - {year: 2016, change: new}
  history:
    - year: 2016
      change: renamed
      was: {label: {en: Type of publisher number, fr: Type de numéro d'éditeur, machine_translated: true}}
indicator2:
  label:
    en: Note/added entry controller
    fr: Contrôle de la note ou de la vedette secondaire
    machine_translated: true
  definition:
    en: "Two choices in one: whether the field is shown as a note, and whether it is indexed."
    fr: "Deux choix en un : afficher ou non la zone en note, et l'indexer ou non."
  codes:
    "0":
      label: {en: "No note, no added entry", fr: "Pas de note, pas de vedette secondaire"}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: Print a note, fr: Imprimer une note, machine_translated: true}}
          scope: can-marc
    "1":
      label: {en: "Note, added entry", fr: "Note, vedette secondaire"}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: Do not print a note, fr: Ne pas imprimer de note, machine_translated: true}}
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
        was: {label: {en: Publisher number, fr: Numéro d'éditeur, machine_translated: true}}
  "b":
    use: source
    definition:
      en: The label, publisher or distributor whose number it is.
      fr: Marque, éditeur ou distributeur à qui appartient le numéro.
    history:
      - {year: 2016, change: redescribed}
  "q":
    use: qualifying-information
    history:
      - {year: 2012, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "028 02$aHR 2041$bHeron Records"
  - "028 22$aÉ.R. 318$bÉditions du Roseau sauvage$q(partition)"
history:
  - year: 2016
    change: redefined
    was: {label: {en: Publisher number, fr: Numéro d'éditeur, machine_translated: true}}
