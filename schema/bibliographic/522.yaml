# yaml-language-server: $schema=../metaschema.json
tag: "522"
label: {en: Geographic coverage note, fr: Note sur la représentation géographique}
definition:
  en: Says in words what territory the resource, most often a survey, covers. Field 052 can give it in code.
  fr: >-
    Décrit en clair le territoire couvert par la ressource, le plus souvent une enquête. La zone 052 peut le donner
    sous forme codée.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Geographic coverage, fr: Représentation géographique}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Geographic coverage note, fr: Note sur la représentation géographique}
    definition:
      en: The area covered, in free text, with the level of detail if useful, such as by county.
      fr: Territoire couvert, en texte libre, avec le niveau de détail si cela est utile, par exemple par comté.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle, label-from-first-indicator]
examples:
  - "522 ##$aBas-Saint-Laurent et Gaspésie, par municipalité."
