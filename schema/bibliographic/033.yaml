# yaml-language-server: $schema=../metaschema.json
tag: "033"
label: {en: Date/Time and Place of an Event, fr: Date/heure et lieu d'un événement}
repeatable: true
indicator1:
  label: {en: Type of date in subfield $a, fr: Type of date in subfield $a, machine_translated: true}
  codes:
    "#": {en: No date information, fr: Aucune date enregistrée}
    "0": {en: Single date, fr: Date unique}
    "1": {en: Multiple single dates, fr: Plusieurs dates uniques}
    "2": {en: Range of dates, fr: Intervalle des dates}
indicator2:
  label: {en: Type of event, fr: Type of event, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Capture, fr: Enregistration/création}
    "1": {en: Broadcast, fr: Radiodiffusion}
    "2": {en: Finding, fr: Découverte}
subfields:
  "a": {label: {en: Formatted date/time, fr: Date/heure structurée}, repeatable: true}
  "b": {use: area-code, repeatable: true}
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
