# yaml-language-server: $schema=../metaschema.json
tag: "515"
label: {en: Numbering Peculiarities Note, fr: Note sur les particularités de la numérotation}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: numbering-peculiarities-note}
  "z": {use: former-source-of-note}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
