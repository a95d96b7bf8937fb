# yaml-language-server: $schema=../metaschema.json
tag: "085"
label:
  en: Synthesized Classification Number Components
  fr: Composantes d'indice de classification synthétisé
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Number where instructions are found-single number or beginning number of span
      fr: Indice où se trouvent les instructions - indice unique ou premier élément de la série d’indices
    repeatable: true
  "b": {label: {en: Base number, fr: Indice de base}, repeatable: true}
  "c": {use: classification-number-ending-number-of-span}
  "f": {label: {en: Facet designator, fr: Désignateur de facette}, repeatable: true}
  "r": {label: {en: Root number, fr: Racine de l’indice}, repeatable: true}
  "s": {use: digits-added-from-classification-number-in-schedule-or-external-table}
  "t": {use: digits-added-from-internal-subarrangement-or-add-table}
  "u": {label: {en: Number being analyzed, fr: Indice analysé}, repeatable: true}
  "v": {use: number-in-internal-subarrangement-or-add-table-where-instructions-are-found}
  "w":
    label:
      en: Table identification-Internal subarrangement or add table
      fr: Identification de la table - sous-classement interne ou table de complément
    repeatable: true
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table-in-bibliographic-083}
  "z": {use: table-identification-in-bibliographic-083}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2008, change: new}
