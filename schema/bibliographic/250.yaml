# yaml-language-server: $schema=../metaschema.json
tag: "250"
label: {en: Edition statement, fr: Mention d'édition}
definition:
  en: The words by which the resource says which edition it is, such as second, revised or large print.
  fr: >-
    Mots par lesquels la ressource indique de quelle édition il s'agit : deuxième, revue, en gros
    caractères, etc.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Edition statement, fr: Mention d'édition}, repeatable: false}
  "b":
    label: {en: Remainder of edition statement, fr: Reste de la mention d'édition}
    definition:
      en: Who is responsible for this edition only, or the statement in another language.
      fr: Responsables de cette seule édition, ou mention dans une autre langue.
    repeatable: false
  "3":
    use: materials-specified
    history:
      - {year: 2013, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "250 ##$aThird edition /$brevised by the Survey Committee."
  - "250 ##$aNouvelle édition revue et augmentée."
history:
  - {year: 2013, change: changed, was: {repeatable: false}}
