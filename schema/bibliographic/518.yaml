# yaml-language-server: $schema=../metaschema.json
tag: "518"
label: {en: Date/time and place of an event note, fr: "Note sur la date, l'heure et le lieu d'un événement"}
definition:
  en: >-
    Tells the reader when and where something was recorded, filmed, broadcast or found. Field 033 has the
    same in code.
  fr: >-
    Indique au lecteur quand et où un document a été enregistré, tourné, diffusé ou découvert. La zone 033
    donne la même information sous forme codée.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Date/time and place of an event note
      fr: Note sur la date, l'heure et le lieu d'un événement
    repeatable: false
  "d":
    label: {en: Date of event, fr: Date de l'événement}
    repeatable: true
    history:
      - {year: 2010, change: new}
  "o":
    label: {en: Other event information, fr: Autres informations concernant l'événement}
    repeatable: true
    history:
      - {year: 2010, change: new}
  "p": {use: place-of-event}
  "0":
    use: authority-number
    history:
      - {year: 2010, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    repeatable: true
    history:
      - {year: 2010, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "518 ##$aRecorded at Massey Hall, Toronto, on March 9, 2024."
  - "518 ##$oEnregistré$d18 mai 2024$pSalle Pollack, Montréal."
