# yaml-language-server: $schema=../metaschema.json
family: X30
use: heading
label: {en: Uniform titles, fr: Titres uniformes, machine_translated: true}
definition:
  en: >-
    Fields that hold a title that is not entered under a name: as the main entry, a subject, an added
    entry or a series entry.
  fr: >-
    Zones qui contiennent un titre qui n'est pas inscrit sous un nom : comme vedette principale,
    vedette-matière, vedette secondaire ou vedette de collection.
fields:
  "130": {label: {en: Main Entry-Uniform Title, fr: Vedette principale - Titre uniforme}, repeatable: false}
  "630":
    use: subdivided-heading
    label: {en: Subject Added Entry-Uniform Title, fr: Vedette-matière--Titre uniforme}
    repeatable: true
  "730": {label: {en: Added Entry-Uniform Title, fr: Vedette secondaire--Titre uniforme}, repeatable: true}
  "830":
    label: {en: Series Added Entry-Uniform Title, fr: Vedette secondaire de collection--Titre uniforme}
    repeatable: true
indicator1:
  - {use: nonfiling-digit, only: ["130", "630", "730"]}
  - {use: undefined, only: ["830"]}
indicator2:
  - {use: formerly-subject-relationship, only: ["130"]}
  - {use: thesaurus, only: ["630"]}
  - {use: type-of-added-entry, only: ["730"]}
  - {use: nonfiling-characters, only: ["830"]}
subfields:
  "a": {use: uniform-title}
  "d":
    use: date-of-treaty-signing
    history:
      - {year: 1980, change: new}
  "e":
    use: relator-term
    only: ["630"]
    history:
      - {year: 2005, change: new}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    use: relationship-information
    only: ["730"]
    history:
      - {year: 2009, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n":
    use: part-number-of-work
    history:
      - {year: 1979, change: new}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-redefined}
  "r": {use: key-for-music}
  "s": {use: version-made-repeatable}
  "t": {use: title-of-work}
  "v":
    - {use: form-subdivision, only: ["630"]}
    - {use: volume-sequential-designation, only: ["830"]}
  "w": {use: bibliographic-number, only: ["830"]}
  "x":
    - {use: general-subdivision, only: ["630"]}
    - use: issn
      only: ["730", "830"]
      history:
        - {year: 2008, change: new, only: ["830"]}
  "y":
    - {use: chronological-subdivision, only: ["630"]}
    - {use: data-provenance, only: ["830"]}
  "z": {use: geographic-subdivision, only: ["630"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new, only: ["130", "730", "830"]}
  "3":
    use: materials-specified
    only: ["630", "730", "830"]
    history:
      - {year: 2008, change: new, only: ["830"]}
  "4":
    use: relationship
    only: ["630", "730"]
    history:
      - {year: 2005, change: new}
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}
      - {year: 2018, change: new, only: ["730"]}
  "5":
    - {use: institution, only: ["730"], repeatable: false}
    - use: institution
      only: ["830"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["130", "630", "730"]}
    - {use: series-control, only: ["830"]}
  "8": {use: field-link}
