# yaml-language-server: $schema=../metaschema.json
family: X00
use: heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: >-
    Fields that hold the name of a person or a family: as the main entry, a subject, an added entry or a
    series entry.
  fr: >-
    Zones qui contiennent le nom d'une personne ou d'une famille : comme vedette principale,
    vedette-matière, vedette secondaire ou vedette de collection.
fields:
  "100": {label: {en: Main Entry-Personal Name, fr: Vedette principale - Nom de personne}, repeatable: false}
  "600":
    use: subdivided-heading
    label: {en: Subject Added Entry-Personal Name, fr: Vedette-matière--Nom de personne}
    repeatable: true
  "700": {label: {en: Added Entry-Personal Name, fr: VEDETTE SECONDAIRE -- NOM DE PERSONNE}, repeatable: true}
  "800":
    label: {en: Series Added Entry-Personal Name, fr: Vedette secondaire de collection--Nom de personne}
    repeatable: true
indicator1:
  - {use: type-of-personal-name}
  - {only: ["800"], codes: {without: ["2"]}}
indicator2:
  - {use: formerly-subject-relationship, only: ["100"]}
  - {use: undefined, only: ["800"]}
  - {use: thesaurus, only: ["600"]}
  - {use: type-of-added-entry, only: ["700"]}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c":
    - only: ["100"]
      label: {en: Titles and words associated with a name, fr: Titres et autres qualificatifs associés au nom}
      repeatable: true
    - {use: titles-with-name, only: ["600", "700", "800"]}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium, only: ["600", "700", "800"]}
  "i":
    use: relationship-information
    only: ["700"]
    history:
      - {year: 2009, change: new}
  "j":
    use: attribution-qualifier
    history:
      - {year: 2000, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music, only: ["600", "700", "800"]}
  "n":
    use: part-number-of-work
    history:
      - {year: 1979, change: new}
  "o": {use: arranged-statement-for-music, only: ["600", "700", "800"]}
  "p": {use: part-name-redefined}
  "q": {use: fuller-form-of-name}
  "r": {use: key-for-music, only: ["600", "700", "800"]}
  "s": {use: version-made-repeatable, only: ["600", "700", "800"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["600"]}
    - {use: volume-sequential-designation, only: ["800"]}
  "w": {use: bibliographic-number, only: ["800"]}
  "x":
    - {use: general-subdivision, only: ["600"]}
    - use: issn
      only: ["700", "800"]
      history:
        - {year: 2008, change: new, only: ["800"]}
  "y":
    - {use: chronological-subdivision, only: ["600"]}
    - {use: data-provenance, only: ["800"]}
  "z": {use: geographic-subdivision, only: ["600"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new, only: ["100", "700", "800"]}
  "3":
    use: materials-specified
    only: ["600", "700", "800"]
    history:
      - {year: 2008, change: new, only: ["800"]}
  "4": {use: name-relationship}
  "5":
    - {use: institution, only: ["700"], repeatable: false}
    - use: institution
      only: ["800"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["100", "600", "700"]}
    - {use: series-control, only: ["800"]}
  "8": {use: field-link}
