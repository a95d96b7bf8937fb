# yaml-language-server: $schema=../metaschema.json
tag: "504"
label: {en: "Bibliography, Etc. Note", fr: "Note de bibliographie, etc."}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: "Bibliography, etc. note", fr: "Note de bibliographie, etc."}, repeatable: false}
  "b": {label: {en: Number of references, fr: Nombre de références}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
