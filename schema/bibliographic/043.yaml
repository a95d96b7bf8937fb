# yaml-language-server: $schema=../metaschema.json
tag: "043"
label: {en: Geographic area code, fr: Code d'aire géographique}
definition:
  en: >-
    The places that the resource is about, as seven-character codes padded with hyphens. They usually
    mirror the places in the subject headings; where it was published is in 008/15-17 and 044.
  fr: >-
    Lieux dont traite la ressource, en codes de sept caractères complétés par des traits d'union. Ils
    reflètent d'ordinaire les lieux des vedettes-matière; le pays de publication figure en 008/15-17 et en
    044.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Geographic area code, fr: Code d'aire géographique}
    repeatable: true
    codelist: geographic-areas
  "b": {label: {en: Local GAC code, fr: Code d'aire géographique local}, repeatable: true}
  "c":
    label: {en: ISO code, fr: Code ISO}
    repeatable: true
    history:
      - {year: 2001, change: new}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2": {label: {en: Source of local code, fr: Source du code local}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-local-code}
examples:
  - "043 ##$an-cn-qu$an-us-vt"
  - "043 ##$ae-fr---$an-cn-nk"
history:
  - {year: 2020, change: changed, was: {repeatable: false}}
