# yaml-language-server: $schema=../metaschema.json
tag: "666"
label: {en: General Explanatory Reference-Name, fr: Renvoi explicatif général - Vedette de nom}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: General explanatory reference, fr: Renvoi explicatif général}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
