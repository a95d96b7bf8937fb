# yaml-language-server: $schema=../metaschema.json
tag: "055"
label: {en: Library and Archives Canada Call Number, fr: Cote de Bibliothèque et Archives Canada}
repeatable: true
indicator1:
  use: undefined-in-authority-642
  codes:
    "0": {en: Current call number, fr: Current call number, machine_translated: true}
    "1": {en: Earlier call number, fr: Earlier call number, machine_translated: true}
indicator2:
  use: source-of-call-number
  codes:
    "0": {en: Assigned by LAC, fr: Assigned by LAC, machine_translated: true}
    "1":
      label:
        en: Call number assigned by contributing library
        fr: Call number assigned by contributing library
        machine_translated: true
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "4":
      en: Assigned by agency other than LAC
      fr: Assigned by agency other than LAC
      machine_translated: true
  formerly: []
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-dates-to-which-call-number-applies}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-050}
  "1": {use: real-world-object-uri}
  "2":
    use: number-source
    history:
      - {year: 2018, change: new}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - year: 1997
    change: redefined
    was:
      label:
        en: Call Number Assigned in Canada (Series)
        fr: Call Number Assigned in Canada (Series)
        machine_translated: true
    scope: can-marc
  - {year: 2004, change: renamed}
