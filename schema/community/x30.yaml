# yaml-language-server: $schema=../metaschema.json
family: X30
use: heading
label: {en: Uniform titles, fr: Titres uniformes, machine_translated: true}
definition:
  en: "Fields that hold a title that is not entered under a name: as a subject or an added entry."
  fr: >-
    Zones qui contiennent un titre qui n'est pas inscrit sous un nom : comme vedette-matière ou vedette
    secondaire.
repeatable: true
fields:
  "630":
    use: subdivided-heading
    label: {en: Subject Added Entry-Uniform Title, fr: Vedette-matière--Titre uniforme}
  "730":
    label: {en: Added Entry-Publication Title, fr: Added Entry-Publication Title, machine_translated: true}
indicator1: {use: nonfiling-characters-in-bibliographic-211}
indicator2:
  - {use: thesaurus-in-bibliographic-x00, only: ["630"]}
  - {use: undefined, only: ["730"]}
subfields:
  "a": {use: title}
  "f": {use: date-of-work}
  "n": {use: number-of-part-section-of-work-in-bibliographic-400}
  "p": {use: name-of-part-section-of-work}
  "s": {use: version-in-bibliographic-245}
  "v": {use: form-subdivision, only: ["630"]}
  "x": {use: general-subdivision, only: ["630"]}
  "y": {use: chronological-subdivision, only: ["630"]}
  "z": {use: geographic-subdivision, only: ["630"]}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-260}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term, only: ["630"]}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
