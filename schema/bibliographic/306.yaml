# yaml-language-server: $schema=../metaschema.json
tag: "306"
label: {en: Playing Time, fr: Durée d'exécution}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Playing time, fr: Durée d'exécution}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
