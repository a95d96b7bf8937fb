# yaml-language-server: $schema=../metaschema.json
tag: "842"
label: {en: Textual Physical Form Designator, fr: DESCRIPTION TEXTUELLE DU GENRE DE MATÉRIEL}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Textual physical form designator, fr: Description textuelle du genre de matériel}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
