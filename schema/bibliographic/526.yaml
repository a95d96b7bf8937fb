# yaml-language-server: $schema=../metaschema.json
tag: "526"
label: {en: Study program information note, fr: Note d'information sur le programme d'études}
definition:
  en: Names a school reading or study programme that uses the title, with the levels and points that it gives it.
  fr: >-
    Nomme un programme scolaire de lecture ou d'étude qui utilise le titre, avec les niveaux et les points
    qu'il lui attribue.
repeatable: true
indicator1: {use: display-constant-controller}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Program name, fr: Nom du programme}, repeatable: false}
  "b": {label: {en: Interest level, fr: Niveau d'intérêt}, repeatable: false}
  "c": {label: {en: Reading level, fr: Niveau de lecture}, repeatable: false}
  "d": {label: {en: Title point value, fr: Valeur numérique du titre}, repeatable: false}
  "i": {use: display-text}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "526 0#$aLakeside Readers$b4-6$c4.8$d3."
