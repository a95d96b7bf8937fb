# yaml-language-server: $schema=../metaschema.json
tag: "086"
label: {en: Government document call number, fr: Cote du document officiel}
definition:
  en: >-
    The number under which a series of official publications is shelved together in a government documents
    scheme. The stem for an issuing body goes in 087.
  fr: >-
    Cote sous laquelle une collection de publications officielles est rangée dans un système de classement
    de documents officiels. La racine propre à un organisme éditeur va en 087.
repeatable: true
indicator1: {use: number-source}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Call number, fr: Cote}
    definition:
      en: The number that the government's agency gave to the series, with any qualifier in parentheses.
      fr: >-
        Cote que l'organisme gouvernemental a donnée à la collection, avec son éventuel qualificatif entre
        parenthèses.
    repeatable: false
  "d": {use: volumes-of-call-number}
  "z":
    label: {en: Canceled/invalid call number, fr: Cote annulée ou invalide}
    definition:
      en: A number that the responsible agency has withdrawn or found to be wrong. Each takes its own subfield.
      fr: Cote que l'organisme responsable a retirée ou jugée erronée. Chacune occupe sa propre sous-zone.
    repeatable: true
  "2": {use: number-source, codelist: classification-sources}
  "5": {use: assigning-institution}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-blank-first-indicator}
conventions: [no-period-after-document-number, spaces-in-document-numbers, scheme-name-shown]
examples:
  - "086 0#$aI 19.16:"
