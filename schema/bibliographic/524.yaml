# yaml-language-server: $schema=../metaschema.json
tag: "524"
label:
  en: Preferred citation of described materials note
  fr: Note sur la citation privilégiée des documents décrits
definition:
  en: The wording that the holding institution asks researchers to use when they cite the material.
  fr: Formule que l'établissement dépositaire demande aux chercheurs d'employer pour citer les documents.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Cite as, fr: Citer comme suit, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Preferred citation of described materials note
      fr: Note sur la citation privilégiée des documents décrits
    definition:
      en: The citation just as it should be written. Each alternative form takes its own field.
      fr: La référence telle qu'elle doit être écrite. Chaque autre forme demande sa propre zone.
    repeatable: false
  "2":
    label: {en: Source of schema used, fr: Source du schéma utilisé}
    definition:
      en: The code of the citation style that the wording follows.
      fr: Code du protocole de citation que suit la formulation.
    repeatable: false
    codelist: citation-scheme-sources
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle, label-from-first-indicator]
examples:
  - "524 ##$aPond Life Society fonds, F 212, Lakeside County Archives."
