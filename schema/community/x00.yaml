# yaml-language-server: $schema=../metaschema.json
family: X00
use: heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: "Fields that hold the name of a person or a family: as the primary name, a subject or an added entry."
  fr: >-
    Zones qui contiennent le nom d'une personne ou d'une famille : comme nom principal, vedette-matière ou
    vedette secondaire.
fields:
  "100":
    label: {en: Primary Name-Personal, fr: Primary Name-Personal, machine_translated: true}
    repeatable: false
  "600":
    use: subdivided-heading
    label: {en: Subject Added Entry-Personal Name, fr: Vedette-matière--Nom de personne}
    repeatable: true
  "700": {label: {en: Added Entry-Personal Name, fr: Vedette secondaire--Nom de personne}, repeatable: true}
indicator1: {use: type-of-personal-name-entry-element}
indicator2:
  - {use: undefined, only: ["100", "700"]}
  - {use: thesaurus-in-bibliographic-x00, only: ["600"]}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-and-other-words-associated-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work, only: ["600", "700"]}
  "g": {use: miscellaneous-information}
  "j": {use: attribution-qualifier}
  "n": {use: number-of-part-section, only: ["600", "700"]}
  "p": {use: name-of-part-section, only: ["600", "700"]}
  "q": {use: fuller-form-of-name}
  "s": {use: version-in-bibliographic-245, only: ["600", "700"]}
  "t": {use: title, only: ["600", "700"]}
  "u": {use: affiliation}
  "v": {use: form-subdivision, only: ["600"]}
  "x": {use: general-subdivision, only: ["600"]}
  "y": {use: chronological-subdivision, only: ["600"]}
  "z": {use: geographic-subdivision, only: ["600"]}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term, only: ["600"]}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
