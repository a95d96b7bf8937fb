# yaml-language-server: $schema=../metaschema.json
tag: "765"
label: {en: Synthesized Number Components, fr: Composantes d'indice synthétisé}
definition:
  en: >-
    Takes a built number apart, showing its base and where each added piece came from, one field for each
    step. It lets every number that uses a given piece be found.
  fr: >-
    Décompose un indice construit en montrant sa base et l'origine de chaque élément ajouté, à raison
    d'une zone par étape. On peut ainsi retrouver tous les indices qui emploient un même élément.
repeatable: true
indicator1:
  label: {en: Field of number analyzed, fr: Field of number analyzed, machine_translated: true}
  codes:
    "0": {en: 153 field, fr: 153 field, machine_translated: true}
    "1": {en: Other field, fr: Other field, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Number where instructions are found-single number or beginning number of span
      fr: Indice où les instructions se trouvent - Indice unique ou premier indice d'une séquence
    repeatable: true
  "b": {use: base-number, repeatable: true}
  "c":
    use: classification-number-ending-number-of-span-in-classification-x53
    history:
      - {year: 2008, change: redefined}
  "f": {use: facet-designator}
  "r": {use: root-number}
  "s": {use: digits-added-from-classification-number-in-schedule-or-external-table}
  "t": {use: digits-added-from-internal-subarrangement-or-add-table}
  "u": {label: {en: Number being analyzed, fr: Indice analysé}, repeatable: true}
  "v": {use: number-in-internal-subarrangement-or-add-table-where-instructions-are-found}
  "w":
    label:
      en: Table identification-Internal subarrangement or add table
      fr: Identification de la table - Table de sous-classement interne ou de la table de complément
    repeatable: true
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table-in-classification-680}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
examples:
  - "765 0#$b638.1$z1$s09$u638.109714"
  - "765 0#$b638.109$z2$s714$u638.109714"
