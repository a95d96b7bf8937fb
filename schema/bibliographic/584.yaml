# yaml-language-server: $schema=../metaschema.json
tag: "584"
label:
  en: Accumulation and Frequency of Use Note
  fr: Note sur l'accroissement et la fréquence d'utilisation
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Accumulation, fr: Accroissement}, repeatable: true}
  "b": {label: {en: Frequency of use, fr: Fréquence d'utilisation}, repeatable: true}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
