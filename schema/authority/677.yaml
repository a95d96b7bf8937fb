# yaml-language-server: $schema=../metaschema.json
tag: "677"
label: {en: Definition, fr: Définition}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Definition, fr: Définition}, repeatable: true}
  "u": {use: uniform-resource-identifier}
  "v": {label: {en: Source of definition, fr: Source de la définition}, repeatable: false}
  "5": {use: institution-to-which-field-applies}
  "7": {use: data-provenance}
history:
  - {year: 2016, change: new}
