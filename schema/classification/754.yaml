# yaml-language-server: $schema=../metaschema.json
tag: "754"
use: subdivided-heading
label: {en: Index term - Faceted topical terms, fr: Terme d'indexation - Termes à facettes}
definition:
  en: An index entry assembled from the terms of a faceted vocabulary, each preceded by the code of its facet.
  fr: Entrée d'index composée de termes d'un vocabulaire à facettes, chacun précédé du code de sa facette.
repeatable: true
indicator1:
  use: level-of-subject
  definition:
    en: Whether the entry is a main subject of the class or a lesser one.
    fr: Indique si l'entrée est un sujet principal ou secondaire de la classe.
  codes:
    "1":
      definition:
        en: The entry names what the class is chiefly about.
        fr: L'entrée nomme ce sur quoi la classe porte avant tout.
    "2":
      definition:
        en: The entry names a lesser aspect of the class.
        fr: L'entrée nomme un aspect moins important de la classe.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Focus term, fr: Terme dominant}
    definition:
      en: The term at the heart of the entry, which those in $b qualify.
      fr: Terme qui est au cœur de l'entrée, et que précisent ceux en $b.
    repeatable: true
  "b": {use: non-focus-term}
  "c": {use: facet-hierarchy-designation}
  "v": {use: form-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle, dashes-between-facets]
examples:
  - "754 ##$cm$bstone$cob$alighthouses.$2aat"
