# yaml-language-server: $schema=../metaschema.json
tag: "844"
label: {en: Name of Unit, fr: Nom de l'unité}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Name of unit, fr: Nom de l'unité}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
