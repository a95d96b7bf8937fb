# yaml-language-server: $schema=../metaschema.json
tag: "883"
label: {en: Metadata Provenance, fr: Source des métadonnées}
repeatable: true
indicator1:
  label: {en: Method of assignment, fr: Method of assignment, machine_translated: true}
  codes:
    "#":
      en: No information provided/not applicable
      fr: No information provided/not applicable
      machine_translated: true
    "0": {en: Fully machine-generated, fr: Fully machine-generated, machine_translated: true}
    "1": {en: Partially machine-generated, fr: Partially machine-generated, machine_translated: true}
    "2":
      label: {en: Not machine-generated, fr: Not machine-generated, machine_translated: true}
      history:
        - {year: 2020, change: new}
  history:
    - year: 2020
      change: renamed
      was:
        label: {en: Method of machine assignment, fr: Method of machine assignment, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creation process, fr: Procédé de création}
    repeatable: false
    history:
      - year: 2020
        change: renamed
        was: {label: {en: Generation process, fr: Generation process, machine_translated: true}}
  "c": {label: {en: Confidence value, fr: Niveau de fiabilité}, repeatable: false}
  "d":
    label: {en: Creation date, fr: Date de création}
    repeatable: false
    history:
      - {year: 2020, change: renamed, was: {label: {en: Generation date, fr: Date de la génération}}}
  "q":
    label:
      en: Assigning or generating agency
      fr: Organisme responsable de la génération ou de l'attribution
    repeatable: false
    history:
      - year: 2020
        change: renamed
        was: {label: {en: Generation agency, fr: Generation agency, machine_translated: true}}
  "u": {use: uri, repeatable: false}
  "w": {use: bibliographic-number, history: []}
  "x": {label: {en: Validity end date, fr: Date de fin de la validité}, repeatable: false}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "8": {use: field-link}
history:
  - {year: 2012, change: new}
  - year: 2020
    change: renamed
    was:
      label:
        en: Machine-generated Metadata Provenance
        fr: Machine-generated Metadata Provenance
        machine_translated: true
