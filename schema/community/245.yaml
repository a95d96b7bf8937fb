# yaml-language-server: $schema=../metaschema.json
tag: "245"
label: {en: Title, fr: Titre}
definition:
  en: What the program, service or event is called. The name of the person or body behind it goes in 1XX.
  fr: >-
    Appellation du programme, du service ou de l'événement. Le nom de la personne ou de l'organisme
    responsable va en 1XX.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: nonfiling-none-or-digit}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "c":
    label: {en: Remainder of field data, fr: Reste des données de la zone, machine_translated: true}
    repeatable: false
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-period-in-title, community-nonfiling-in-indicator-2]
examples:
  - "245 #4$aThe Homework Club :$bfree tutoring after school."
  - "245 #2$aL'heure du conte."
