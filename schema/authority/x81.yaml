# yaml-language-server: $schema=../metaschema.json
family: X81
use: subdivided-heading
label: {en: Geographic subdivisions, fr: Subdivisions géographiques, machine_translated: true}
definition:
  en: >-
    Fields that hold a place that subdivides a subject heading: as the heading, as a see or see also
    tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent un lieu qui subdivise une vedette-matière : comme vedette, comme rappel de
    renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "181":
    label: {en: Heading-Geographic Subdivision, fr: Vedette - Subdivision géographique}
    repeatable: false
  "481":
    label:
      en: See From Tracing-Geographic Subdivision
      fr: Rappel de renvoi « voir » - Subdivision géographique
    repeatable: true
  "581":
    label:
      en: See Also From Tracing-Geographic Subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision géographique
    repeatable: true
  "781":
    label:
      en: Subdivision Linking Entry-Geographic Subdivision
      fr: Liaison des vedettes de subdivision - Subdivision géographique
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["181", "481", "581"]}
  - {use: thesaurus, only: ["781"]}
subfields:
  "i":
    - {use: relationship-information, only: ["481", "581", "781"]}
    - only: ["781"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["781"]}
  "v":
    use: form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["781"], scope: usmarc}
  "w":
    - {use: control-subfield, only: ["481", "581"]}
    - {use: control-subfield-in-authority-x00, only: ["781"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    - {use: authority-record-control-number-or-standard-number-in-authority-x48, only: ["581"]}
    - {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["781"]}
  "1": {use: real-world-object-uri, only: ["581", "781"]}
  "2": {use: source-of-heading-or-term, only: ["781"]}
  "4":
    - {use: relationship-in-authority-x00, only: ["481", "581"]}
    - {use: relationship, only: ["781"]}
  "5": {use: institution-to-which-field-applies, only: ["481", "581", "781"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
