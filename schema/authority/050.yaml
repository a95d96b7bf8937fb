# yaml-language-server: $schema=../metaschema.json
tag: "050"
label: {en: Library of Congress call number, fr: Cote de la Library of Congress}
definition:
  en: >-
    The Library of Congress call number under which the volumes of a series are shelved together. A class
    number that merely matches the heading goes in 053.
  fr: >-
    Cote de la Library of Congress sous laquelle les volumes d'une collection sont rangés ensemble. Un
    indice qui correspond simplement à la vedette va en 053.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-call-number
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1982, change: obsolete}
  history:
    - {year: 1982, change: new}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-of-call-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "050 #4$aQA3$b.L28$5CaOTU"
