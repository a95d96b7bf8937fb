# yaml-language-server: $schema=../metaschema.json
tag: "531"
label:
  en: Eligibility, fees, procedures note
  fr: Note sur l'admissibilité, les frais et les formalités
  machine_translated: true
definition:
  en: >-
    What it takes to get the service: who qualifies, the cost, how to apply, what papers to bring and how
    long the wait is.
  fr: >-
    Ce qu'il faut pour obtenir le service : conditions d'admissibilité, coût, marche à suivre, pièces à
    fournir et délai d'attente.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Eligibility, fr: Admissibilité, machine_translated: true}, repeatable: false}
  "b": {label: {en: Fee, fr: Frais, machine_translated: true}, repeatable: true}
  "c":
    label: {en: Admission procedures, fr: Formalités d'admission, machine_translated: true}
    repeatable: false
  "d": {label: {en: Documents required, fr: Documents requis, machine_translated: true}, repeatable: false}
  "e": {label: {en: Waiting list, fr: Liste d'attente, machine_translated: true}, repeatable: false}
  "f": {label: {en: Waiting period, fr: Délai d'attente, machine_translated: true}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "531 ##$aCounty residents aged 65 or over;$bno charge;$dproof of address."
  - "531 ##$b10 {dollar} par année;$cinscription sur place."
