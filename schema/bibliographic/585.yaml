# yaml-language-server: $schema=../metaschema.json
tag: "585"
label: {en: Exhibitions Note, fr: Note sur les expositions}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Exhibitions note, fr: Note sur les expositions}, repeatable: false}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
