# yaml-language-server: $schema=../metaschema.json
tag: "681"
label: {en: Subject Example Tracing Note, fr: Note de rappel d'exemple de vedette-matière}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Print constant, fr: Print constant, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Subject heading or subdivision term, fr: Vedette-matière ou terme de subdivision}
    repeatable: true
    history:
      - {year: 1991, change: redefined, scope: usmarc}
  "i": {use: explanatory-text}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
