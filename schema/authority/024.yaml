# yaml-language-server: $schema=../metaschema.json
tag: "024"
label: {en: Other standard identifier, fr: Autre identificateur normalisé, machine_translated: true}
definition:
  en: >-
    An identifier of the person, body, place or work itself, such as an ISNI, an ORCID or an ISWC. Numbers
    that identify the record belong in 010, 016 or 035.
  fr: >-
    Identifiant de la personne, de la collectivité, du lieu ou de l'œuvre même, par exemple un ISNI, un
    ORCID ou un ISWC. Les numéros qui identifient la notice vont en 010, 016 ou 035.
repeatable: true
indicator1:
  label:
    en: Type of standard number or code
    fr: Type de numéro ou de code normalisé
    machine_translated: true
  codes:
    "7": {use: source-in-subfield-2}
    "8":
      en: Unspecified type of standard number or code
      fr: Type de numéro ou de code normalisé non précisé
      machine_translated: true
indicator2: {use: undefined}
subfields:
  "a": {use: standard-number-or-code}
  "c": {use: terms-of-availability}
  "d": {use: additional-codes}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {use: invalid-standard-number}
  "0":
    use: authority-number
    repeatable: false
    history:
      - {year: 2019, change: new}
  "1":
    use: real-world-object-uri
    repeatable: false
    history:
      - {year: 2019, change: new}
  "2":
    use: source
    codelist: standard-identifier-sources
    history:
      - year: 2019
        change: renamed
        was: {label: {en: Source of number or code, fr: Source du numéro ou du code}}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
conventions: [no-period-after-code]
examples:
  - "024 7#$aQ36322$2wikidata"
  - "024 7#$a102333412$2viaf"
history:
  - {year: 2003, change: new}
