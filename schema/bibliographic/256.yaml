# yaml-language-server: $schema=../metaschema.json
tag: "256"
label: {en: Computer File Characteristics, fr: Caractéristiques du fichier d'ordinateur}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Computer file characteristics, fr: Caractéristiques du fichier d'ordinateur}
    repeatable: false
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
