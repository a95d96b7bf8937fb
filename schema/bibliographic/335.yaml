# yaml-language-server: $schema=../metaschema.json
tag: "335"
label: {en: Extension plan, fr: Plan d'extension}
definition:
  en: >-
    Says whether the work is complete as it stands or is meant to grow, by new parts or by updates, and
    whether an end is planned.
  fr: >-
    Précise si l'œuvre est complète telle quelle ou appelée à s'accroître, par de nouvelles parties ou par
    des mises à jour, et si une fin est prévue.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Extension plan term, fr: Terme du plan d'extension}
    definition:
      en: How the work is meant to grow, if at all, in words, such as static plan or successive indeterminate plan.
      fr: >-
        Dit en mots si l'œuvre doit s'accroître et de quelle façon, comme plan statique ou plan indéterminé
        successif.
    repeatable: false
  "b":
    label: {en: Extension plan code, fr: Code du plan d'extension}
    definition:
      en: The plan as a code, from the list named in $2.
      fr: Le plan sous forme de code, tiré de la liste nommée en $2.
    repeatable: false
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "335 ##$aintegrating indeterminate plan$2rdaep"
history:
  - {year: 2020, change: new}
