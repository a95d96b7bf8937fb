# yaml-language-server: $schema=../metaschema.json
tag: "050"
label: {en: Library of Congress Call Number, fr: Cote de la Library of Congress (LC)}
repeatable: true
indicator1:
  label: {en: Existence in LC collection, fr: Existence in LC collection, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Item is in LC, fr: L'ouvrage est conservé à la LC}
    "1": {en: Item is not in LC, fr: L'ouvrage n'est pas conservé à la LC}
indicator2:
  use: source-of-call-number
  formerly:
    - label: {en: Series call number, fr: Series call number, machine_translated: true}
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
    label: {en: Supplementary class number, fr: Cote supplémentaire}
    history:
      - {year: 1981, change: obsolete, scope: music}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
