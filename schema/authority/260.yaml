# yaml-language-server: $schema=../metaschema.json
tag: "260"
label: {en: Complex See Reference-Subject, fr: Renvoi complexe « voir » - Vedette-matière}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: heading-referred-to}
  "i": {use: explanatory-text}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
