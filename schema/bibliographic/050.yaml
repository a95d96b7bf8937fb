# yaml-language-server: $schema=../metaschema.json
tag: "050"
label: {en: Library of Congress call number, fr: Cote de la Library of Congress}
definition:
  en: >-
    A class number or full call number from the Library of Congress Classification, whichever library
    assigned it. The second indicator tells LC's own numbers from the others.
  fr: >-
    Indice ou cote complète selon la classification de la Library of Congress, quelle que soit la
    bibliothèque qui l'a attribué. Le second indicateur distingue les cotes de la LC des autres.
repeatable: true
indicator1:
  label: {en: Existence in LC collection, fr: Présence dans la collection de la LC, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Item is in LC, fr: L'ouvrage est conservé à la LC}
    "1": {en: Item is not in LC, fr: L'ouvrage n'est pas conservé à la LC}
indicator2:
  use: source-of-call-number
  formerly:
    - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
      codes:
        use: series-call-number
        "#":
          use: no-information-provided
          history:
            - {change: obsolete}
      history:
        - {change: obsolete, scope: serials}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "d":
    label:
      en: Supplementary class number
      fr: Indice de classification supplémentaire
      machine_translated: true
    history:
      - {year: 1981, change: obsolete, scope: music}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "050 #4$aQH541.5.P63$bP66 2025"
  - "050 #4$aPQ2246$b.M2 2019"
