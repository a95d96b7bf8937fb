# yaml-language-server: $schema=../metaschema.json
tag: "033"
label: {en: Date/time and place of an event, fr: Date/heure et lieu d'un événement}
definition:
  en: >-
    When and where something was recorded, filmed, broadcast or found, in a form that a program can
    search. Field 518 says the same for readers.
  fr: >-
    Date et lieu d'un enregistrement, d'un tournage, d'une diffusion ou d'une découverte, sous une forme
    exploitable par un programme. La zone 518 donne la même information en clair.
repeatable: true
indicator1:
  label: {en: Type of date in subfield $a, fr: Type de date dans la sous-zone $a, machine_translated: true}
  codes:
    "#": {en: No date information, fr: Aucune date enregistrée}
    "0": {en: Single date, fr: Date unique}
    "1": {en: Multiple single dates, fr: Plusieurs dates uniques}
    "2": {en: Range of dates, fr: Intervalle des dates}
indicator2:
  label: {en: Type of event, fr: Type d'événement, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Capture, fr: Captation, machine_translated: true}
    "1": {en: Broadcast, fr: Radiodiffusion}
    "2": {en: Finding, fr: Découverte}
subfields:
  "a":
    label: {en: Formatted date/time, fr: Date/heure structurée}
    definition:
      en: >-
        Year, month and day (yyyymmdd), with a hyphen for each unknown digit; a time and its offset from
        universal time may follow.
      fr: >-
        Année, mois et jour (aaaammjj), chaque chiffre inconnu étant remplacé par un trait d'union;
        l'heure et son écart au temps universel peuvent suivre.
    repeatable: true
    pattern: '[0-9\-]{4}(0[1-9]|1[0-2]|[01\-]-)(0[1-9]|[12][0-9]|3[01]|[0-3\-]-)(([01][0-9]|2[0-3])[0-5][0-9]([+\-][01][0-9][0-5][0-9])?)?'
    form:
      en: yyyymmdd, with a hyphen for each unknown digit, then any time, hhmm, and its offset, +hhmm or -hhmm
      fr: >-
        aaaammjj, avec un trait d'union pour chaque chiffre inconnu, puis l'heure, hhmm, et son décalage,
        +hhmm ou -hhmm, s'il y a lieu
  "b":
    use: area-code
    definition:
      en: The number of the place in class G of the Library of Congress Classification, without the G.
      fr: Indice du lieu dans la classe G de la classification de la Library of Congress, sans le G.
    repeatable: true
  "c": {use: subarea-code}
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
  "8": {use: field-link}
rules:
  - {when: {indicator1: "#"}, forbid: ["a"]}
  - {when: {indicator1: "0"}, count: {of: ["a"], min: 1, max: 1}}
  - {when: {indicator1: ["1", "2"]}, count: {of: ["a"], min: 2}}
conventions:
  - {use: no-period-before-cutter, check: {of: ["c"], avoids: '\..*'}}
examples:
  - "033 00$a20240518$b3454$cM8"
  - "033 20$a202306--$a202309--"
