# yaml-language-server: $schema=../metaschema.json
tag: "672"
label: {en: Title related to the entity, fr: Titre associé à l'entité}
definition:
  en: >-
    A title known to be by, about or otherwise connected with the entity. It helps to assign works to the
    right one of several namesakes.
  fr: >-
    Titre dont on sait qu'il émane de l'entité, porte sur elle ou s'y rattache autrement. Il aide à
    attribuer les œuvres au bon homonyme.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-in-cited-titles}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "f": {use: date}
  "i":
    use: relationship-information
    history:
      - {year: 2021, change: new}
  "w": {use: bibliographic-number, history: []}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "4":
    use: relationship
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [nonfiling]
examples:
  - "672 #4$aLes trois mousquetaires$f1844"
history:
  - {year: 2013, change: new}
