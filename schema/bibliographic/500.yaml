# yaml-language-server: $schema=../metaschema.json
tag: "500"
label: {en: General Note, fr: NOTE GÉNÉRALE}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: general-note}
  "l":
    use: library-of-congress-call-number
    history:
      - {year: 1990, change: obsolete, scope: serials}
  "x":
    label:
      en: International Standard Serial Number
      fr: Numéro international normalisé des publications en série
    history:
      - {year: 1990, change: obsolete, scope: serials}
  "z":
    label: {en: Source of note information, fr: Source de la note}
    history:
      - {year: 1990, change: obsolete, scope: [archives, serials]}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
