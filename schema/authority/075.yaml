# yaml-language-server: $schema=../metaschema.json
tag: "075"
label: {en: Type of entity, fr: Type d'entité}
definition:
  en: >-
    What sort of thing the record stands for, in the terms of a named vocabulary. It can draw finer
    distinctions than the tag of the heading does.
  fr: >-
    Nature de ce que représente la notice, selon un vocabulaire désigné. La zone permet des distinctions
    plus fines que l'étiquette de la vedette.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of entity term, fr: Type d'entité}
    definition:
      en: The kind of entity in words, such as person or river.
      fr: Nature de l'entité en toutes lettres, par exemple personne ou cours d'eau.
    repeatable: true
  "b":
    label: {en: Type of entity code, fr: Code de type d'entité}
    definition:
      en: The kind of entity as a code from the list named in $2.
      fr: Nature de l'entité, sous la forme d'un code de la liste nommée en $2.
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
examples:
  - "075 ##$bg$2gndgen"
history:
  - {year: 2016, change: new}
