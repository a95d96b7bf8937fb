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
  "b": {use: base-number, repeatable: true}
  "c": {use: classification-number-ending-number-of-span}
  "f": {use: facet-designator}
  "r": {use: root-number}
  "s": {use: digits-added-from-classification-number-in-schedule-or-external-table}
  "t": {use: digits-added-from-internal-subarrangement-or-add-table}
  "u": {label: {en: Number being analyzed, fr: Indice analysé}, repeatable: true}
  "v": {use: number-in-internal-subarrangement-or-add-table-where-instructions-are-found}
  "w":
    label:
      en: Table identification-Internal subarrangement or add table
      fr: Identification de la table - sous-classement interne ou table de complément
    repeatable: true
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table, history: [], formerly: []}
  "z": {use: table-identification}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2008, change: new}
