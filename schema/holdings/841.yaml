# yaml-language-server: $schema=../metaschema.json
tag: "841"
label: {en: Holdings Coded Data Values, fr: DONNÉES CODÉES SUR LES FONDS}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of record, fr: Type de notice}
    repeatable: false
    length: 4
    positions:
      "0": {use: type-of-record}
      "1-2": {use: undefined-character-positions}
      "3": {use: character-coding-scheme}
  "b":
    label: {en: Fixed-length data elements, fr: Éléments de données de longueur fixe}
    repeatable: false
    length: 32
    positions:
      "0-31": {label: {en: Holdings 008 values, fr: Valeurs de fonds 008}}
  "e":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    repeatable: false
    length: 1
    positions:
      "0": {use: encoding-level}
