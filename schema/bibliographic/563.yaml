# yaml-language-server: $schema=../metaschema.json
tag: "563"
label: {en: Binding Information, fr: Renseignements au sujet de la reliure}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Binding note, fr: Note au sujet de la reliure}, repeatable: false}
  "u": {use: uri}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2002, change: new}
