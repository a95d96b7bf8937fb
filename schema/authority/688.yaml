# yaml-language-server: $schema=../metaschema.json
tag: "688"
label: {en: Application History Note, fr: Note d'application historique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Application history note, fr: Note d'application historique}, repeatable: false}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
