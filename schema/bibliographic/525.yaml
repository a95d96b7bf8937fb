# yaml-language-server: $schema=../metaschema.json
tag: "525"
label: {en: Supplement Note, fr: Note de supplément}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Supplement note, fr: Note de supplément}, repeatable: false}
  "z": {use: former-source-of-note}
  "6": {use: linkage}
  "8": {use: field-link}
