# yaml-language-server: $schema=../metaschema.json
tag: "547"
label: {en: Former title complexity note, fr: Note explicative du titre antérieur}
definition:
  en: Explains changes of title that are too tangled for the notes made from 247.
  fr: Explique les changements de titre trop complexes pour les notes produites à partir de la zone 247.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Former title complexity note, fr: Note explicative du titre antérieur}
    definition:
      en: >-
        The history of the titles in free text. It belongs in a record that covers all of them, not where
        each title has its own record.
      fr: >-
        Historique des titres en texte libre. Il a sa place dans une notice qui les couvre tous, et non
        lorsque chaque titre a sa propre notice.
    repeatable: false
  "z": {use: source-of-serial-note}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "547 ##$aCalled Pond watch from 2016 to 2021, except in 2019, when each section had its own title."
