# yaml-language-server: $schema=../metaschema.json
tag: "370"
use: bibliographic/370
subfields:
  "a": {label: {en: Place of birth, fr: Lieu de naissance}, repeatable: false}
  "b": {label: {en: Place of death, fr: Lieu de décès}, repeatable: false}
  "e":
    label: {en: Place of residence/headquarters, fr: "Lieu de résidence, de sièges sociaux"}
    repeatable: true
history:
  - {year: 2009, change: new}
