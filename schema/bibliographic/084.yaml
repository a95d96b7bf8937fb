# yaml-language-server: $schema=../metaschema.json
tag: "084"
label: {en: Other Classification Number, fr: Autres indices de classification}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "q":
    use: assigning-agency-in-bibliographic-084
    history:
      - {year: 2011, change: new}
  "0":
    use: authority-record-control-number-or-standard-number-in-authority-082
    history:
      - {year: 2017, change: new}
  "1": {use: real-world-object-uri}
  "2": {label: {en: Number source, fr: Source de l’indice}, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
