# yaml-language-server: $schema=../metaschema.json
tag: "545"
label: {en: Biographical or Historical Data, fr: Données biographiques ou historiques}
repeatable: true
indicator1: {use: type-of-data}
indicator2: {use: undefined}
subfields:
  "a": {use: biographical-or-historical-data, repeatable: false}
  "b": {label: {en: Expansion, fr: Extension}, repeatable: false}
  "u": {use: uri-in-notes}
  "6": {use: linkage}
  "8": {use: field-link}
