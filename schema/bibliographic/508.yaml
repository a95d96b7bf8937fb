# yaml-language-server: $schema=../metaschema.json
tag: "508"
label: {en: Creation/Production Credits Note, fr: Note de générique sur la production ou la création}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creation/production credits note, fr: Note de générique sur la production ou la création}
    repeatable: false
  "3":
    use: materials-specified
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
