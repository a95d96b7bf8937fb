# yaml-language-server: $schema=../metaschema.json
tag: "673"
label: {en: Title not related to the entity, fr: Titre non associé à l'entité, machine_translated: true}
definition:
  en: >-
    A title that might be credited to the entity but is known to have nothing to do with it. It keeps the
    mistake from being made again.
  fr: >-
    Titre que l'on pourrait attribuer à l'entité, mais dont on sait qu'il lui est étranger. Il évite que
    l'erreur se répète.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-in-cited-titles}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "f": {use: date}
  "w": {use: bibliographic-number, history: []}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [nonfiling]
examples:
  - "673 #3$aLa dame aux camélias$f1848"
history:
  - {year: 2013, change: new}
