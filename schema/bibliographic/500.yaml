# yaml-language-server: $schema=../metaschema.json
tag: "500"
label: {en: General note, fr: Note générale}
definition:
  en: Anything worth telling the reader that no more specific note covers. Each remark takes its own field.
  fr: >-
    Tout renseignement utile au lecteur qu'aucune note plus précise ne prévoit. Chaque remarque occupe sa
    propre zone.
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
conventions: [final-punctuation-in-isbd]
examples:
  - "500 ##$aMaps on lining papers."
  - "500 ##$aTiré à 300 exemplaires numérotés."
