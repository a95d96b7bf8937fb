# yaml-language-server: $schema=../metaschema.json
tag: "525"
label: {en: Supplement Note, fr: Note de supplément}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Supplement note, fr: Note de supplément}, repeatable: false}
  "z": {use: source-of-note-information-in-bibliographic-515}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
