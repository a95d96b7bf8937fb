# yaml-language-server: $schema=../metaschema.json
tag: "765"
label: {en: Synthesized number components, fr: Composantes d'indice synthétisé}
definition:
  en: >-
    Takes a built number apart, showing its base and where each added piece came from, one field for each
    step. It lets every number that uses a given piece be found.
  fr: >-
    Décompose un indice construit en montrant sa base et l'origine de chaque élément ajouté, à raison
    d'une zone par étape. On peut ainsi retrouver tous les indices qui emploient un même élément.
repeatable: true
indicator1:
  label: {en: Field of number analyzed, fr: Zone de l'indice analysé, machine_translated: true}
  codes:
    "0": {en: 153 field, fr: Zone 153, machine_translated: true}
    "1": {en: Other field, fr: Autre zone, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: instructions-span-start}
  "b": {use: base-number, repeatable: true}
  "c":
    use: span-end
    history:
      - {year: 2008, change: redefined}
  "f": {use: facet-designator}
  "r": {use: root-number}
  "s": {use: digits-from-schedule}
  "t": {use: digits-from-add-table}
  "u": {label: {en: Number being analyzed, fr: Indice analysé}, repeatable: true}
  "v": {use: add-table-number}
  "w": {use: add-table-identification}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: root-goes-with-added-digits}
examples:
  - "765 0#$b638.1$z1$s09$u638.109714"
  - "765 0#$b638.109$z2$s714$u638.109714"
