# yaml-language-server: $schema=../metaschema.json
tag: "525"
label: {en: Supplement note, fr: Note de supplément}
definition:
  en: Mentions supplements or special issues that have neither a record of their own nor a linking entry in 770.
  fr: Mentionne les suppléments ou numéros spéciaux qui n'ont ni leur propre notice ni une zone de liaison 770.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Supplement note, fr: Note de supplément}
    definition:
      en: A statement that supplements or special issues exist, usually ones with no title of their own.
      fr: Mention de l'existence de suppléments ou de numéros spéciaux, d'ordinaire sans titre propre.
    repeatable: false
  "z": {use: source-of-serial-note}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "525 ##$aEach autumn issue comes with a folded species checklist."
