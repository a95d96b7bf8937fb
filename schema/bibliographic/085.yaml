# yaml-language-server: $schema=../metaschema.json
tag: "085"
label:
  en: Synthesized classification number components
  fr: Composantes d'indice de classification synthétisé
definition:
  en: >-
    Takes a built Dewey number apart, one field for each step, showing the base and the digits added to
    it. A system can then search on a component, such as the place.
  fr: >-
    Décompose un indice Dewey construit, à raison d'une zone par étape, en montrant la base et les
    chiffres ajoutés. Un système peut ainsi chercher sur un élément, le lieu par exemple.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: instructions-span-start}
  "b": {label: {en: Base number, fr: Indice de base}, repeatable: true}
  "c": {use: span-end}
  "f": {label: {en: Facet designator, fr: Désignateur de facette}, repeatable: true}
  "r": {label: {en: Root number, fr: Racine de l'indice}, repeatable: true}
  "s": {use: digits-from-schedule}
  "t": {use: digits-from-add-table}
  "u": {label: {en: Number being analyzed, fr: Indice analysé}, repeatable: true}
  "v": {use: add-table-number}
  "w": {use: add-table-identification}
  "y": {use: table-sequence-number-in-class-numbers}
  "z": {label: {en: Table identification, fr: Identification de la table}, repeatable: true}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: root-goes-with-added-digits}
examples:
  - "085 ##$b577.636$z1$s09$u577.63609"
history:
  - {year: 2008, change: new}
