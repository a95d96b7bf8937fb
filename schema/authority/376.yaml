# yaml-language-server: $schema=../metaschema.json
tag: "376"
label: {en: Family information, fr: Renseignements sur la famille}
definition:
  en: >-
    What identifies a family beyond its name: whether it is a clan, dynasty or other kind, its best-known
    member and any title handed down in it.
  fr: >-
    Ce qui identifie une famille outre son nom : son type (clan, dynastie, etc.), son membre le plus connu
    et le titre qui s'y transmet.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Type of family, fr: Genre de famille}, repeatable: true}
  "b": {label: {en: Name of prominent member, fr: Personnalité importante de la famille}, repeatable: true}
  "c": {label: {en: Hereditary title, fr: Titre héréditaire}, repeatable: true}
  "d":
    label: {en: Other designation, fr: Autre désignation}
    repeatable: true
    history:
      - {year: 2023, change: new}
  "i":
    use: relationship-information
    history:
      - {year: 2025, change: new, inferred: true}
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-redefined}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    history:
      - {year: 2023, change: redescribed}
  "4":
    use: relationship
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "376 ##$aFamille$bPapineau, Louis-Joseph, 1786-1871"
history:
  - {year: 2009, change: new}
