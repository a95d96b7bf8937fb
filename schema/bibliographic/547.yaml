# yaml-language-server: $schema=../metaschema.json
tag: "547"
label: {en: Former Title Complexity Note, fr: Note explicative du titre antérieur}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Former title complexity note, fr: Note explicative du titre antérieur}, repeatable: false}
  "z": {use: former-source-of-note}
  "6": {use: linkage}
  "8": {use: field-link}
