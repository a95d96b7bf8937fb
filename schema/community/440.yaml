# yaml-language-server: $schema=../metaschema.json
tag: "440"
label: {en: Series title, fr: Titre de la série, machine_translated: true}
definition:
  en: The series, such as a season of concerts or talks, to which the event belongs.
  fr: Série dont fait partie l'événement, par exemple une saison de concerts ou de conférences.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-none-or-digit}
subfields:
  "a": {use: title}
  "n": {use: part-number}
  "p": {use: part-name, repeatable: true}
  "v":
    label: {en: Sequential designation, fr: Désignation séquentielle, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [community-nonfiling-in-indicator-2]
examples:
  - "440 #4$aLes midis de la science ;$v7"
