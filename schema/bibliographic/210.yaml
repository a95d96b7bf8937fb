# yaml-language-server: $schema=../metaschema.json
tag: "210"
label: {en: Abbreviated title, fr: Titre abrégé}
definition:
  en: The short form by which a serial is cited, from an ISSN centre or an indexing service.
  fr: >-
    Forme abrégée sous laquelle on cite une publication en série, fournie par un centre ISSN ou un service
    d'indexation.
repeatable: true
indicator1:
  use: added-entry-or-none
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1977, change: obsolete}
  history:
    - {year: 1977, change: new}
indicator2:
  label: {en: Type, fr: Genre}
  codes:
    "#": {en: Abbreviated key title, fr: Titre-clé abrégé}
    "0": {en: Other abbreviated title, fr: Autre titre abrégé}
  history:
    - {year: 1998, change: new}
subfields:
  "a": {label: {en: Abbreviated title, fr: Titre abrégé}, repeatable: false}
  "b": {use: qualifying-information, repeatable: false}
  "2": {use: source, repeatable: true, codelist: abbreviated-title-sources}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "210 0#$aCah. milieux humides$b(Rimouski)"
