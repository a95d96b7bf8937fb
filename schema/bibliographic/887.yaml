# yaml-language-server: $schema=../metaschema.json
tag: "887"
label: {en: Non-MARC Information Field, fr: Zone de données incompatibles avec le format MARC}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Content of non-MARC field, fr: Contenu de la zone incompatible avec le format MARC}
    repeatable: false
  "2": {label: {en: Source of data, fr: Source des données}, repeatable: false}
history:
  - {year: 2001, change: new}
