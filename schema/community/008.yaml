# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-Length Data Elements-General Information
  fr: ÉLÉMENTS DE DONNÉES DE LONGUEUR FIXE -- Renseignements généraux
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
    label: {en: Volunteer opportunities, fr: Volunteer opportunities, machine_translated: true}
    codes:
      "a": {en: No volunteer opportunities, fr: No volunteer opportunities, machine_translated: true}
      "b": {en: Volunteer opportunities, fr: Volunteer opportunities, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "07":
    label: {en: Volunteers provided, fr: Volunteers provided, machine_translated: true}
    codes:
      "a": {en: No volunteers provided, fr: No volunteers provided, machine_translated: true}
      "b": {en: Volunteers provided, fr: Volunteers provided, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "08":
    label: {en: Child care arrangements, fr: Child care arrangements, machine_translated: true}
    codes:
      "a": {en: No child care arrangements, fr: No child care arrangements, machine_translated: true}
      "b": {en: Child care arrangements, fr: Child care arrangements, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "09":
    label: {en: Speakers bureau, fr: Speakers bureau, machine_translated: true}
    codes:
      "a": {en: No speakers bureau, fr: No speakers bureau, machine_translated: true}
      "b": {en: Speakers bureau, fr: Speakers bureau, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "10":
    label: {en: Mutual support groups, fr: Mutual support groups, machine_translated: true}
    codes:
      "a": {en: No mutual support groups, fr: No mutual support groups, machine_translated: true}
      "b": {en: Mutual support groups, fr: Mutual support groups, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "11":
    label:
      en: Meeting rooms and facilities available
      fr: Meeting rooms and facilities available
      machine_translated: true
    codes:
      "a":
        en: No meeting rooms and facilities
        fr: No meeting rooms and facilities
        machine_translated: true
      "b": {en: Meeting rooms and facilities, fr: Meeting rooms and facilities, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "12-14":
    label: {en: Language, fr: Langue}
    codes:
      "###": {en: No information provided, fr: Aucune information fournie}
      "|||": {use: fill}
    codelist: languages
examples:
  - "008 240315baabbbfre"
