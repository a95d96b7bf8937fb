# yaml-language-server: $schema=../metaschema.json
tag: "052"
label: {en: Geographic classification, fr: Classification géographique, machine_translated: true}
definition:
  en: >-
    An area tied to the resource, such as the one that a program serves, expressed by its number in class G of
    the Library of Congress Classification or in a like scheme. It can reach down to a county or town, which
    043 cannot.
  fr: >-
    Territoire lié à la ressource, comme celui que dessert un programme, exprimé par son indice dans la classe
    G de la classification de la Library of Congress ou dans un système semblable. Il peut désigner un comté
    ou une ville, ce que la zone 043 ne permet pas.
repeatable: true
indicator1:
  use: code-source
  history:
    - {year: 2000, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: area-code}
  "b": {use: subarea-code}
  "d":
    use: populated-place-name
    history:
      - {year: 2000, change: new}
  "2":
    use: code-source
    codelist: classification-sources
    history:
      - {year: 2000, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
  - {use: area-is-in-class-g}
conventions: [no-period-before-cutter, no-period-added, place-codes-in-capitals]
examples:
  - "052 ##$a3464$bT6"
