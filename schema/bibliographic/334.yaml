# yaml-language-server: $schema=../metaschema.json
tag: "334"
label: {en: Mode of issuance, fr: Mode de parution}
definition:
  en: >-
    Says whether the resource comes as one unit or as several, in RDA's terms. Whether more is to come is
    a matter for 335.
  fr: >-
    Précise, dans les termes de RDA, si la ressource se présente en une seule unité ou en plusieurs.
    Qu'une suite soit prévue ou non relève de la zone 335.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Mode of issuance term, fr: Terme du mode de parution}
    definition:
      en: Whether it comes in one piece or several, in words, such as single unit or multiple unit.
      fr: Dit en mots si la ressource paraît en une pièce ou en plusieurs, comme unité unique ou unité multiple.
    repeatable: false
  "b":
    label: {en: Mode of issuance code, fr: Code du mode de parution}
    definition:
      en: Whether the resource comes in one piece or several, as a code from the list named in $2.
      fr: Parution de la ressource en une pièce ou en plusieurs, sous forme de code tiré de la liste nommée en $2.
    repeatable: false
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "334 ##$aunité unique"
history:
  - {year: 2021, change: new}
