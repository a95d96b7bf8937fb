# yaml-language-server: $schema=../metaschema.json
tag: "510"
label: {en: Citation/References Note, fr: Note de citation ou de référence}
repeatable: true
indicator1:
  label: {en: Coverage/location in source, fr: Coverage/location in source, machine_translated: true}
  codes:
    "0": {en: Coverage unknown, fr: Couverture inconnue}
    "1": {en: Coverage complete, fr: Couverture complète}
    "2": {en: Coverage is selective, fr: Couverture sélective}
    "3": {en: Location in source not given, fr: Pas de localisation exacte dans la source}
    "4": {en: Location in source given, fr: Localisation exacte indiquée dans la source}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Name of source, fr: Nom de la source}, repeatable: false}
  "b": {label: {en: Coverage of source, fr: Couverture de la source}, repeatable: false}
  "c": {label: {en: Location within source, fr: Localisation à l'intérieur de la source}, repeatable: false}
  "u":
    use: uri
    history:
      - {year: 2009, change: new}
  "x": {use: issn}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
