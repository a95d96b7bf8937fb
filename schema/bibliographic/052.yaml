# yaml-language-server: $schema=../metaschema.json
tag: "052"
label: {en: Geographic classification, fr: Classification géographique, machine_translated: true}
definition:
  en: >-
    The area that a map or other resource covers, as a number drawn from a geographic classification, by
    default LC's class G. It can be far more precise than 043, down to a town.
  fr: >-
    Territoire couvert par une carte ou une autre ressource, exprimé par un indice de classification
    géographique, par défaut la classe G de la LC. Il peut être bien plus précis que la zone 043, jusqu'à
    désigner une ville.
repeatable: true
indicator1:
  use: code-source
  history:
    - {year: 2000, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: area-code}
  "b": {use: subarea-code}
  "c":
    label: {en: Subject, fr: Sujet}
    history:
      - {change: obsolete, successor: "6XX", scope: maps}
  "d": {use: populated-place-name}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: code-source
    definition:
      en: The code of the geographic scheme, when the first indicator is 7.
      fr: Code du système de classification géographique, quand le premier indicateur vaut 7.
    codelist: classification-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
  - {use: area-is-in-class-g}
conventions:
  - no-period-before-cutter
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no final period., fr: La zone ne prend pas de point final.}
  - place-codes-in-capitals
  - label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: Each main area, with its subareas, takes its own field.
      fr: Chaque région principale, avec ses sous-régions, a sa propre zone.
examples:
  - "052 ##$a3454$bQ4"
