# yaml-language-server: $schema=../metaschema.json
tag: "065"
label: {en: Other classification number, fr: Autre indice de classification}
definition:
  en: >-
    Where the heading classes in a scheme that has no field of its own; $2 names the scheme. LC, Dewey and
    government document numbers go in 053, 083 and 087.
  fr: >-
    Indice correspondant à la vedette dans un système qui n'a pas de zone propre et que nomme la sous-zone
    $2. Les indices de la LC, de Dewey et des documents officiels vont en 053, 083 et 087.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Classification number element - Single number or beginning of span
      fr: Indice de classification - Indice unique ou premier indice d'une séquence
    definition:
      en: The number or stem that matches the heading, or the first of a range that $b closes.
      fr: Indice ou racine qui correspond à la vedette, ou premier indice d'une tranche que ferme $b.
    repeatable: false
  "b": {use: number-element-end}
  "c": {use: explanatory-term}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2": {use: number-source, codelist: classification-sources}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - call-number-spaces-are-typed
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Letters take the case that the scheme gives them, most often capitals.
      fr: Les lettres prennent la casse que leur donne le système, le plus souvent la majuscule.
examples:
  - "065 ##$a54.72$2bcl"
history:
  - {year: 2002, change: new}
