# yaml-language-server: $schema=../metaschema.json
tag: "681"
label:
  en: Classification example tracing note
  fr: Note de rappel d'exemple de classification
  machine_translated: true
definition:
  en: >-
    Records that another record cites this number in a note or reference, so that the citation can be
    corrected if the number changes.
  fr: >-
    Signale qu'une autre notice cite cet indice dans une note ou un renvoi, afin qu'on puisse corriger la
    citation si l'indice change.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: explanatory-text}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "681 ##$iExemple sous$a595.799$iAbeilles"
