# yaml-language-server: $schema=../metaschema.json
tag: "251"
label: {en: Version information, fr: Information sur la version}
definition:
  en: >-
    Which version of the resource this is, such as draft, preprint or version of record, preferably as a controlled
    term. An edition statement goes in 250.
  fr: >-
    Version de la ressource dont il s'agit, comme l'ébauche, la prépublication ou la version définitive, de
    préférence en vocabulaire contrôlé. La mention d'édition va en 250.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: version
    definition:
      en: >-
        The stage or state of the resource, such as draft or accepted manuscript, preferably from a controlled
        list.
      fr: >-
        Stade ou état de la ressource, comme ébauche ou manuscrit accepté, de préférence tiré d'une liste
        contrôlée.
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "251 ##$aAccepted manuscript"
history:
  - {year: 2018, change: new}
