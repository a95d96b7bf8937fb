# yaml-language-server: $schema=../metaschema.json
family: X10
use: heading
label: {en: Corporate names, fr: Noms de collectivités, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a corporate body: as the main entry, a subject, an added entry or a
    series entry.
  fr: >-
    Zones qui contiennent le nom d'une collectivité : comme vedette principale, vedette-matière, vedette
    secondaire ou vedette de collection.
fields:
  "110":
    label: {en: Main Entry-Corporate Name, fr: Vedette principale - Nom de collectivité}
    repeatable: false
  "610":
    use: subdivided-heading
    label: {en: Subject Added Entry-Corporate Name, fr: Vedette-matière--Nom de collectivité}
    repeatable: true
  "710":
    label: {en: Added Entry-Corporate Name, fr: Vedette secondaire--Nom de collectivité}
    repeatable: true
  "810":
    label: {en: Series Added Entry-Corporate Name, fr: Vedette secondaire de collection--Nom de collectivité}
    repeatable: true
indicator1: {use: type-of-corporate-name}
indicator2:
  - {use: formerly-subject-relationship, only: ["110"]}
  - {use: undefined, only: ["810"]}
  - {use: thesaurus, only: ["610"]}
  - {use: type-of-added-entry, only: ["710"]}
subfields:
  "a": {use: corporate-name}
  "b": {use: subordinate-unit}
  "c":
    use: location-of-meeting
    history:
      - {year: 1980, change: new}
      - {year: 2014, change: changed, was: {repeatable: false}}
  "d":
    use: date-of-meeting-or-treaty-signing
    history:
      - {year: 1980, change: new}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium, only: ["610", "710", "810"]}
  "i":
    use: relationship-information
    only: ["710"]
    history:
      - {year: 2009, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music, only: ["610", "710", "810"]}
  "n":
    use: part-or-meeting-number
    history:
      - {year: 1979, change: new}
  "o": {use: arranged-statement-for-music, only: ["610", "710", "810"]}
  "p": {use: part-name-redefined}
  "r": {use: key-for-music, only: ["610", "710", "810"]}
  "s": {use: version-made-repeatable, only: ["610", "710", "810"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["610"]}
    - {use: volume-sequential-designation, only: ["810"]}
  "w": {use: bibliographic-number, only: ["810"]}
  "x":
    - {use: general-subdivision, only: ["610"]}
    - use: issn
      only: ["710", "810"]
      history:
        - {year: 2008, change: new, only: ["810"]}
  "y":
    - {use: chronological-subdivision, only: ["610"]}
    - {use: data-provenance, only: ["810"]}
  "z": {use: geographic-subdivision, only: ["610"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new, only: ["110", "710", "810"]}
  "3":
    use: materials-specified
    only: ["610", "710", "810"]
    history:
      - {year: 2008, change: new, only: ["810"]}
  "4": {use: name-relationship}
  "5":
    - {use: institution, only: ["710"], repeatable: false}
    - use: institution
      only: ["810"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["110", "610", "710"]}
    - {use: series-control, only: ["810"]}
  "8": {use: field-link}
