# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-length data elements - General information
  fr: Éléments de données de longueur fixe - Renseignements généraux
definition:
  en: >-
    Fifteen coded positions that give the date the record was made, the main language, and whether there
    are volunteers, child care, speakers, support groups or rooms to use.
  fr: >-
    Quinze positions codées qui donnent la date de création de la notice et la langue principale, et
    signalent la présence de bénévoles, de garde d'enfants, de conférenciers, de groupes d'entraide ou de
    salles.
control: true
repeatable: false
length: 15
positions:
  "00-05": {use: date-entered-on-file}
  "06":
    label: {en: Volunteer opportunities, fr: Possibilités de bénévolat, machine_translated: true}
    codes:
      "a": {en: No volunteer opportunities, fr: Aucune possibilité de bénévolat, machine_translated: true}
      "b": {en: Volunteer opportunities, fr: Possibilités de bénévolat, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "07":
    label: {en: Volunteers provided, fr: Bénévoles fournis, machine_translated: true}
    codes:
      "a": {en: No volunteers provided, fr: Aucun bénévole fourni, machine_translated: true}
      "b": {en: Volunteers provided, fr: Bénévoles fournis, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "08":
    label: {en: Child care arrangements, fr: Services de garde d'enfants, machine_translated: true}
    codes:
      "a": {en: No child care arrangements, fr: Aucun service de garde d'enfants, machine_translated: true}
      "b": {en: Child care arrangements, fr: Services de garde d'enfants, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "09":
    label: {en: Speakers bureau, fr: Service de conférenciers, machine_translated: true}
    codes:
      "a": {en: No speakers bureau, fr: Aucun service de conférenciers, machine_translated: true}
      "b": {en: Speakers bureau, fr: Service de conférenciers, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "10":
    label: {en: Mutual support groups, fr: Groupes d'entraide, machine_translated: true}
    codes:
      "a": {en: No mutual support groups, fr: Aucun groupe d'entraide, machine_translated: true}
      "b": {en: Mutual support groups, fr: Groupes d'entraide, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "11":
    label:
      en: Meeting rooms and facilities available
      fr: Salles de réunion et installations disponibles
      machine_translated: true
    codes:
      "a":
        en: No meeting rooms and facilities
        fr: Aucune salle de réunion ni installation
        machine_translated: true
      "b":
        en: Meeting rooms and facilities
        fr: Salles de réunion et installations
        machine_translated: true
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "12-14":
    label: {en: Language, fr: Langue}
    codes:
      "###": {use: no-information-provided}
      "|||": {use: fill}
    codelist: languages
examples:
  - "008 240315baabbbfre"
