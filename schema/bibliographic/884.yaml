# yaml-language-server: $schema=../metaschema.json
tag: "884"
label: {en: Description Conversion Information, fr: Information descriptive sur la conversion}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Conversion process, fr: Procédé de conversion}, repeatable: false}
  "g":
    label: {en: Conversion date/time, fr: Date de la conversion}
    repeatable: false
    history:
      - year: 2025
        change: renamed
        was: {label: {en: Conversion date, fr: Conversion date, machine_translated: true}}
        inferred: true
  "k":
    label: {en: Identifier of source metadata, fr: Identificateur de métadonnées sources}
    repeatable: false
  "q": {label: {en: Conversion agency, fr: Organisme responsable de la conversion}, repeatable: false}
  "u": {use: uri}
history:
  - {year: 2015, change: new}
