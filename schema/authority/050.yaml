# yaml-language-server: $schema=../metaschema.json
tag: "050"
label: {en: Library of Congress Call Number, fr: Cote de la Library of Congress (LC)}
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: source-of-call-number
  history:
    - {year: 1982, change: new}
  formerly: []
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-dates-to-which-call-number-applies}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
