# yaml-language-server: $schema=../metaschema.json
tag: "085"
label:
  en: Synthesized Classification Number Components
  fr: Composantes d'indice de classification synthétisé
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
  "z": {use: dewey-table-identification}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2008, change: new}
