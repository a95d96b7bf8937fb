# yaml-language-server: $schema=../metaschema.json
family: X10
use: heading
label: {en: Corporate names, fr: Noms de collectivités, machine_translated: true}
definition:
  en: "Fields that hold the name of a corporate body: as the primary name, a subject or an added entry."
  fr: >-
    Zones qui contiennent le nom d'une collectivité : comme nom principal, vedette-matière ou vedette
    secondaire.
fields:
  "110":
    label: {en: Primary Name-Corporate, fr: Primary Name-Corporate, machine_translated: true}
    repeatable: false
  "610":
    use: subdivided-heading
    label: {en: Subject Added Entry-Corporate Name, fr: Vedette-matière--Nom de collectivité}
    repeatable: true
  "710":
    label: {en: Added Entry-Corporate Name, fr: Vedette secondaire--Nom de collectivité}
    repeatable: true
indicator1: {use: type-of-corporate-name-entry-element}
indicator2:
  - {use: undefined, only: ["110", "710"]}
  - {use: thesaurus-in-bibliographic-x00, only: ["610"]}
subfields:
  "a": {use: corporate-name-or-jurisdiction-name-as-entry-element}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting}
  "e": {use: relator-term}
  "f": {use: date-of-work, only: ["610", "710"]}
  "g": {use: miscellaneous-information}
  "n":
    - {use: number-of-meeting, only: ["110"]}
    - {use: number-of-part-section-meeting, only: ["610", "710"]}
  "p": {use: name-of-part-section, only: ["610", "710"]}
  "s": {use: version-in-bibliographic-245, only: ["610", "710"]}
  "t": {use: title, only: ["610", "710"]}
  "u": {use: affiliation}
  "v": {use: form-subdivision, only: ["610"]}
  "x": {use: general-subdivision, only: ["610"]}
  "y": {use: chronological-subdivision, only: ["610"]}
  "z": {use: geographic-subdivision, only: ["610"]}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term, only: ["610"]}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
