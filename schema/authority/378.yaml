# yaml-language-server: $schema=../metaschema.json
tag: "378"
label: {en: Fuller Form of Personal Name, fr: Forme développée du nom de personne}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "q": {label: {en: Fuller form of personal name, fr: Forme développée du nom de personne}, repeatable: false}
  "u": {use: uniform-resource-identifier}
  "v": {use: source-of-information}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2011, change: new}
