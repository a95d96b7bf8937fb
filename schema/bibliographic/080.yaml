# yaml-language-server: $schema=../metaschema.json
tag: "080"
label: {en: Universal Decimal Classification number, fr: Indice de la Classification décimale universelle}
definition:
  en: >-
    A class number in the UDC, which joins main numbers and auxiliaries with signs such as the colon and
    parentheses. The edition used goes in $2.
  fr: >-
    Indice de la CDU, qui combine indices principaux et auxiliaires au moyen de signes comme le
    deux-points et les parenthèses. L'édition utilisée va en $2.
repeatable: true
indicator1:
  use: type-of-edition
  codes:
    without: ["7"]
    "#":
      use: no-information-provided
      history:
        - {year: 2009, change: new}
    "0":
      history:
        - {year: 2009, change: new}
    "1":
      history:
        - {year: 2009, change: new}
  history:
    - {year: 2009, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: udc-number}
  "b": {use: item-number}
  "x": {use: common-auxiliary-subdivision}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: edition-identifier
    definition:
      en: Which edition of the UDC was used, by its number, date or name.
      fr: Édition de la CDU utilisée, désignée par son numéro, sa date ou son nom.
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "080 0#$a574.5$x(714)$22005"
