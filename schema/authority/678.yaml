# yaml-language-server: $schema=../metaschema.json
tag: "678"
label: {en: Biographical or Historical Data, fr: Données biographiques ou historiques}
repeatable: true
indicator1: {use: type-of-data}
indicator2: {use: undefined}
subfields:
  "a": {use: biographical-or-historical-data}
  "b": {label: {en: Expansion, fr: Extension}, repeatable: false}
  "u": {use: uniform-resource-identifier-in-authority-678}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
