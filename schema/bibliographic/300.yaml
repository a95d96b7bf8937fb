# yaml-language-server: $schema=../metaschema.json
tag: "300"
label: {en: Physical Description, fr: DESCRIPTION MATÉRIELLE}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: extent}
  "b":
    use: other-physical-details
    history:
      - {year: 1978, change: new, scope: maps}
  "c": {use: dimensions, repeatable: true}
  "d":
    use: accompanying-material
    history:
      - {year: 1997, change: obsolete, scope: can-marc}
  "e":
    use: accompanying-material
    repeatable: false
    history:
      - {year: 1980, change: new, scope: usmarc}
  "f": {use: type-of-unit}
  "g": {label: {en: Size of unit, fr: Dimensions de l'unité}, repeatable: true}
  "k":
    label:
      en: Speed [videodiscs, pre-AACR2 records only]
      fr: Speed [videodiscs, pre-AACR2 records only]
      machine_translated: true
    history:
      - {year: 1998, change: obsolete, scope: can-marc}
  "m":
    label:
      en: Identification/manufacturer number [pre-AACR2 records only]
      fr: Identification/manufacturer number [pre-AACR2 records only]
      machine_translated: true
    history:
      - {year: 1988, change: obsolete, scope: can-marc}
  "n":
    label:
      en: Matrix and/or take number [Sound recordings, pre-AACR2 records only]
      fr: Matrix and/or take number [Sound recordings, pre-AACR2 records only]
      machine_translated: true
    history:
      - {year: 1988, change: obsolete, scope: can-marc}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
