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
indicator1: {use: type-of-meeting-name}
indicator2:
  - {use: formerly-subject-relationship, only: ["111"]}
  - {use: undefined, only: ["811"]}
  - {use: thesaurus, only: ["611"]}
  - {use: type-of-added-entry, only: ["711"]}
subfields:
  "a":
    use: meeting-name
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
      - {year: 2017, change: redefined, was: {label: {en: Date of meeting, fr: Date de réunion}}}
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
    use: part-or-meeting-number
    history:
      - {year: 1979, change: new}
  "p": {use: part-name-redefined}
  "q":
    use: meeting-after-jurisdiction
    history:
      - {year: 1972, change: new}
  "s": {use: version-made-repeatable, only: ["611", "711", "811"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["611"]}
    - {use: volume-sequential-designation, only: ["811"]}
  "w": {use: bibliographic-number, only: ["811"]}
  "x":
    - {use: general-subdivision, only: ["611"]}
    - use: issn
      only: ["711", "811"]
      history:
        - {year: 2008, change: new, only: ["811"]}
  "y":
    - {use: chronological-subdivision, only: ["611"]}
    - {use: data-provenance, only: ["811"]}
  "z": {use: geographic-subdivision, only: ["611"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new, only: ["111", "711", "811"]}
  "3":
    use: materials-specified
    only: ["611", "711", "811"]
    history:
      - {year: 2008, change: new, only: ["811"]}
  "4": {use: name-relationship}
  "5":
    - {use: institution, only: ["711"], repeatable: false}
    - use: institution
      only: ["811"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["111", "611", "711"]}
    - {use: series-control, only: ["811"]}
  "8": {use: field-link}
