# yaml-language-server: $schema=../metaschema.json
tag: "546"
label: {en: Language Note, fr: Note sur les langues}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Language note, fr: Note sur les langues}, repeatable: false}
  "b": {label: {en: Information code or alphabet, fr: Code d'information ou alphabet}, repeatable: true}
  "z": {use: former-source-of-note}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
