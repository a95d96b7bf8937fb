# yaml-language-server: $schema=../metaschema.json
family: X80
use: subdivided-heading
label: {en: General subdivisions, fr: Subdivisions générales, machine_translated: true}
definition:
  en: >-
    Fields that hold a topic or a language that subdivides a subject heading: as the heading, as a see or
    see also tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent un sujet ou une langue qui subdivise une vedette-matière : comme vedette, comme
    rappel de renvoi « voir » ou « voir aussi », ou comme liaison à une vedette équivalente.
fields:
  "180": {label: {en: Heading-General Subdivision, fr: Vedette - Subdivision générale}, repeatable: false}
  "480":
    label: {en: See From Tracing-General Subdivision, fr: Rappel de renvoi « voir » - Subdivision générale}
    repeatable: true
  "580":
    label:
      en: See Also From Tracing-General Subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision générale
    repeatable: true
  "780":
    label:
      en: Subdivision Linking Entry-General Subdivision
      fr: Liaison des vedettes de subdivision - Subdivision générale
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["180", "480", "580"]}
  - {use: thesaurus, only: ["780"]}
subfields:
  "i":
    - {use: relationship-information, only: ["480", "580", "780"]}
    - only: ["780"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["780"]}
  "v":
    use: form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["780"], scope: usmarc}
  "w":
    - {use: control-subfield, only: ["480", "580"]}
    - {use: control-subfield-in-authority-x00, only: ["780"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    - {use: authority-record-control-number-or-standard-number-in-authority-x48, only: ["580"]}
    - {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["780"]}
  "1": {use: real-world-object-uri, only: ["580", "780"]}
  "2": {use: source-of-heading-or-term, only: ["780"]}
  "4":
    - {use: relationship-in-authority-x00, only: ["480", "580"]}
    - {use: relationship, only: ["780"]}
  "5": {use: institution-to-which-field-applies, only: ["480", "580", "780"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
