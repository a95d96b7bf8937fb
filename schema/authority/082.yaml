# yaml-language-server: $schema=../metaschema.json
tag: "082"
label: {en: Dewey Decimal Call Number, fr: Cote de classification décimale Dewey}
repeatable: true
indicator1:
  use: type-of-edition
  codes:
    without: ["#", "2"]
    "7":
      history:
        - {year: 2011, change: new}
indicator2:
  use: source-of-call-number
  codes:
    "#": {use: no-information-provided}
    "4": {en: Assigned by agency other than LC, fr: Attribué par une agence autre que la LC}
  formerly: []
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-dates-to-which-call-number-applies}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-082}
  "1": {use: real-world-object-uri-in-authority-082}
  "2": {use: edition-information}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
