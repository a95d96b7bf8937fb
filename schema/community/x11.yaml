# yaml-language-server: $schema=../metaschema.json
family: X11
use: heading
label: {en: Meeting names, fr: Noms de réunions, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a conference, an exhibition or another meeting: as the primary name, a
    subject or an added entry.
  fr: >-
    Zones qui contiennent le nom d'un congrès, d'une exposition ou d'une autre réunion : comme nom
    principal, vedette-matière ou vedette secondaire.
fields:
  "111":
    label: {en: Primary Name-Meeting, fr: Primary Name-Meeting, machine_translated: true}
    repeatable: false
  "611":
    use: subdivided-heading
    label: {en: Subject Added Entry-Meeting Name, fr: Vedette-matière--Nom de réunion}
    repeatable: true
  "711": {label: {en: Added Entry-Meeting Name, fr: Vedette secondaire--Nom de réunion}, repeatable: true}
indicator1: {use: type-of-meeting-name-entry-element}
indicator2:
  - {use: undefined, only: ["111", "711"]}
  - {use: thesaurus-in-bibliographic-x00, only: ["611"]}
subfields:
  "a": {use: meeting-name-or-jurisdiction-name-as-entry-element}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work, only: ["611", "711"]}
  "g": {use: miscellaneous-information}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "n":
    - {use: number-of-meeting, only: ["111"]}
    - {use: number-of-part-section-meeting, only: ["611", "711"]}
  "p": {use: name-of-part-section, only: ["611", "711"]}
  "q": {use: name-of-meeting-following-jurisdiction-name-entry-element}
  "s": {use: version-in-bibliographic-245, only: ["611", "711"]}
  "t": {use: title, only: ["611", "711"]}
  "u": {use: affiliation}
  "v": {use: form-subdivision, only: ["611"]}
  "x": {use: general-subdivision, only: ["611"]}
  "y": {use: chronological-subdivision, only: ["611"]}
  "z": {use: geographic-subdivision, only: ["611"]}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term, only: ["611"]}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
