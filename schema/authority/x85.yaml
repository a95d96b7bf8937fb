# yaml-language-server: $schema=../metaschema.json
family: X85
use: subdivided-heading
label: {en: Form subdivisions, fr: Subdivisions de forme, machine_translated: true}
definition:
  en: >-
    Fields that hold a kind or genre of material that subdivides a subject heading: as the heading, as a
    see or see also tracing, or as a link to an equivalent heading.
  fr: >-
    Zones qui contiennent un type ou un genre de document qui subdivise une vedette-matière : comme
    vedette, comme rappel de renvoi « voir » ou « voir aussi », ou comme liaison à une vedette
    équivalente.
fields:
  "185": {label: {en: Heading-Form Subdivision, fr: Vedette - Subdivision de forme}, repeatable: false}
  "485":
    label: {en: See From Tracing-Form Subdivision, fr: Rappel de renvoi « voir » - Subdivision de forme}
    repeatable: true
  "585":
    label:
      en: See Also From Tracing-Form Subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision de forme
    repeatable: true
  "785":
    label:
      en: Subdivision Linking Entry-Form Subdivision
      fr: Liaison des vedettes de subdivision - Subdivision de forme
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["185", "485", "585"]}
  - {use: thesaurus, only: ["785"]}
subfields:
  "i":
    - {use: relationship-information, only: ["485", "585", "785"]}
    - only: ["785"]
      history:
        - {year: 2014, change: new}
  "u": {use: record-control-number, only: ["785"]}
  "v":
    use: form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["785"], scope: usmarc}
  "w":
    - {use: control-subfield, only: ["485", "585"]}
    - {use: control-subfield-in-authority-x00, only: ["785"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    - {use: authority-record-control-number-or-standard-number-in-authority-x48, only: ["585"]}
    - {use: authority-record-control-number-or-standard-number-in-authority-x00, only: ["785"]}
  "1": {use: real-world-object-uri, only: ["585", "785"]}
  "2": {use: source-of-heading-or-term, only: ["785"]}
  "4":
    - {use: relationship-in-authority-x00, only: ["485", "585"]}
    - {use: relationship, only: ["785"]}
  "5": {use: institution-to-which-field-applies, only: ["485", "585", "785"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
