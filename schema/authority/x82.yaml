# yaml-language-server: $schema=../metaschema.json
family: X82
use: subdivided-heading
label: {en: Chronological subdivisions, fr: Subdivisions chronologiques}
definition:
  en: >-
    Fields that hold a period of time that subdivides a subject heading: as the heading, as a see or see
    also tracing, or as a link to an equivalent heading. A period that leads a heading goes in X48 or X50
    instead.
  fr: >-
    Zones qui contiennent une période de temps qui subdivise une vedette-matière : comme vedette, comme
    rappel de renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente. Une période
    placée en tête d'une vedette va plutôt en X48 ou en X50.
fields:
  "182":
    label: {en: Heading-Chronological Subdivision, fr: Vedette - Subdivision chronologique}
    repeatable: false
  "482":
    label:
      en: See From Tracing-Chronological Subdivision
      fr: Rappel de renvoi « voir » - Subdivision chronologique
    repeatable: true
  "582":
    label:
      en: See Also From Tracing-Chronological Subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision chronologique
    repeatable: true
  "782":
    label:
      en: Subdivision Linking Entry-Chronological Subdivision
      fr: Liaison des vedettes de subdivision - Subdivision chronologique
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["182", "482", "582"]}
  - {use: thesaurus, only: ["782"]}
subfields:
  "i":
    - {use: relationship-information, only: ["482", "582", "782"]}
    - only: ["782"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["782"]}
  "v":
    use: form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["782"], scope: usmarc}
  "w":
    - {use: control-subfield, only: ["482", "582"]}
    - {use: control-subfield-in-authority-x00, only: ["782"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    - {use: authority-record-control-number-or-standard-number-in-authority-x48, only: ["582"]}
    - use: authority-record-control-number-or-standard-number-in-authority-x00
      only: ["782"]
      label:
        en: Authority record control number or standard number
        fr: Numéro normalisé ou de contrôle de la notice d’autorité
  "1": {use: real-world-object-uri, only: ["582", "782"]}
  "2": {use: source-of-heading-or-term, only: ["782"]}
  "4":
    - {use: relationship-in-authority-x00, only: ["482", "582"]}
    - {use: relationship, only: ["782"]}
  "5": {use: institution-to-which-field-applies, only: ["482", "582", "782"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
rules:
  - {use: source-goes-with-indicator-7, only: ["782"]}
conventions: [no-final-period, spacing-in-headings]
