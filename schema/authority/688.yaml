# yaml-language-server: $schema=../metaschema.json
tag: "688"
label: {en: Application history note, fr: Note sur l'historique d'application, machine_translated: true}
definition:
  en: >-
    How the use of a subject heading has changed: when it came in and what was used before. It helps in
    searching older records.
  fr: >-
    Évolution de l'emploi d'une vedette-matière : date de son adoption et vedette employée auparavant. La
    note aide à chercher dans les notices anciennes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Application history note, fr: Note sur l'historique d'application, machine_translated: true}
    repeatable: false
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "688 ##$aAdopted in 2009; earlier works were entered under Bee culture."
