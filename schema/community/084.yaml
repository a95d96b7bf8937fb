# yaml-language-server: $schema=../metaschema.json
tag: "084"
label: {en: Other Classification Number, fr: Autres indices de classification}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number}
  "2": {label: {en: Number source, fr: Source de l’indice}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
