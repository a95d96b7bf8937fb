# yaml-language-server: $schema=../metaschema.json
tag: "080"
label:
  en: Universal Decimal Classification Number
  fr: Indice de la Classification décimale universelle (CDU)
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
  "2": {use: edition-identifier}
  "6": {use: linkage}
  "8": {use: field-link}
