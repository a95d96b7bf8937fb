# yaml-language-server: $schema=../metaschema.json
family: X11
use: heading
label: {en: Meeting names, fr: Noms de réunions, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a conference, an exhibition or another meeting: as the main entry, a
    subject, an added entry or a series entry.
  fr: >-
    Zones qui contiennent le nom d'un congrès, d'une exposition ou d'une autre réunion : comme vedette
    principale, vedette-matière, vedette secondaire ou vedette de collection.
fields:
  "111": {label: {en: Main Entry-Meeting Name, fr: Vedette principale - Nom de réunion}, repeatable: false}
  "611":
    use: subdivided-heading
    label: {en: Subject Added Entry-Meeting Name, fr: Vedette-matière--Nom de réunion}
    repeatable: true
  "711": {label: {en: Added Entry-Meeting Name, fr: Vedette secondaire--Nom de réunion}, repeatable: true}
  "811":
    label: {en: Series Added Entry-Meeting Name, fr: Vedette secondaire de collection--Nom de réunion}
    repeatable: true
indicator1: {use: type-of-meeting-name-entry-element}
indicator2:
  - {use: undefined-in-bibliographic-x00, only: ["111"]}
  - {use: undefined, only: ["811"]}
  - {use: thesaurus-in-bibliographic-x00, only: ["611"]}
  - {use: type-of-added-entry, only: ["711"]}
subfields:
  "a":
    use: meeting-name-or-jurisdiction-name-as-entry-element
    history:
      - {year: 1972, change: redefined}
  "b":
    only: ["111", "611", "711"]
    label: {en: Number, fr: Numérotation}
    history:
      - {year: 1980, change: obsolete}
  "c": {use: location-of-meeting}
  "d":
    use: date-of-meeting-or-treaty-signing
    history:
      - year: 2017
        change: redefined
        was: {label: {en: Date of meeting, fr: Date of meeting, machine_translated: true}}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium, only: ["611", "711", "811"]}
  "i":
    use: relationship-information
    only: ["711"]
    history:
      - {year: 2009, change: new}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n":
    use: number-of-part-section-meeting
    history:
      - {year: 1979, change: new}
  "p": {use: name-of-part-section-of-work-in-bibliographic-x00}
  "q":
    use: name-of-meeting-following-jurisdiction-name-entry-element
    history:
      - {year: 1972, change: new}
  "s": {use: version-in-authority-x00, only: ["611", "711", "811"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["611"]}
    - {use: volume-sequential-designation, only: ["811"]}
  "w": {use: bibliographic-record-control-number, only: ["811"]}
  "x":
    - {use: general-subdivision, only: ["611"]}
    - use: international-standard-serial-number
      only: ["711", "811"]
      history:
        - {year: 2008, change: new, only: ["811"]}
  "y":
    - {use: chronological-subdivision, only: ["611"]}
    - {use: data-provenance, only: ["811"]}
  "z": {use: geographic-subdivision, only: ["611"]}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading-or-term
    history:
      - {year: 2019, change: new, only: ["111", "711", "811"]}
  "3":
    use: materials-specified
    only: ["611", "711", "811"]
    history:
      - {year: 2008, change: new, only: ["811"]}
  "4": {use: relationship-in-bibliographic-x00}
  "5":
    - {use: institution-to-which-field-applies, only: ["711", "811"], repeatable: false}
    - only: ["811"]
      repeatable: true
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["111", "611", "711"]}
    - {use: control-subfield-in-bibliographic-x00, only: ["811"]}
  "8": {use: field-link-and-sequence-number}
