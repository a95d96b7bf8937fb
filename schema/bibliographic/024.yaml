# yaml-language-server: $schema=../metaschema.json
tag: "024"
label: {en: Other standard identifier, fr: Autre identificateur normalisé, machine_translated: true}
definition:
  en: >-
    A standard identifier with no field of its own, such as a UPC, EAN, ISMN, ISRC or DOI. The first
    indicator, or $2, says which kind it is.
  fr: >-
    Identifiant normalisé qui n'a pas de zone propre, comme un CUP, un EAN, un ISMN, un ISRC ou un DOI. Le
    premier indicateur, ou la sous-zone $2, en précise le genre.
repeatable: true
indicator1:
  label:
    en: Type of standard number or code
    fr: Type de numéro ou de code normalisé
    machine_translated: true
  codes:
    "0": {en: International Standard Recording Code, fr: Code international normalisé d'enregistrement (ISRC)}
    "1": {en: Universal Product Code, fr: Code universel des produits (CUP)}
    "2": {en: International Standard Music Number, fr: Numéro international normalisé de la musique (ISMN)}
    "3": {en: International Article Number, fr: Numéro international des articles (EAN)}
    "4": {en: Serial Item and Contribution Identifier, fr: Serial Item and Contribution Identifier (SICI)}
    "7": {use: source-in-subfield-2}
    "8":
      en: Unspecified type of standard number or code
      fr: Type de numéro ou de code normalisé non précisé
      machine_translated: true
indicator2:
  label: {en: Difference indicator, fr: Indicateur de différence, machine_translated: true}
  definition:
    en: Whether the number read by a scanner differs from the one printed for the eye.
    fr: Indique si le numéro lu par un lecteur optique diffère du numéro imprimé en clair.
  codes:
    "#": {use: no-information-provided}
    "0": {en: No difference, fr: Aucune différence}
    "1": {en: Difference, fr: Différence}
  history:
    - {year: 1993, change: new}
subfields:
  "a": {use: standard-number-or-code}
  "b":
    label: {en: Additional codes following the standard number, fr: Chiffres suivant le numéro normalisé}
    history:
      - {change: obsolete}
  "c": {use: terms-of-availability}
  "d":
    use: additional-codes
    definition:
      en: The short add-on printed to the right of a bar code.
      fr: Court code complémentaire imprimé à droite du code à barres.
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {use: invalid-standard-number}
  "2":
    label: {en: Source of number or code, fr: Source du numéro ou du code}
    repeatable: false
    codelist: standard-identifier-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when: {indicator1: "0"}
    check:
      of: ["a"]
      pattern: "[A-Z]{2}[0-9A-Z]{3}[0-9]{7}([ .,].*)?"
      form:
        en: an ISRC of 12 characters, without hyphens
        fr: un ISRC de 12 caractères, sans traits d'union
  - when: {indicator1: "1"}
    check:
      of: ["a"]
      pattern: "[0-9]{10}([0-9]{2})?([ .,].*)?"
      form:
        en: a UPC of 12 digits, or its middle 10, without hyphens or spaces
        fr: un CUP de 12 chiffres, ou ses 10 chiffres centraux, sans traits d'union ni espaces
  - when: {indicator1: "2"}
    check:
      of: ["a"]
      pattern: "(M|9790)[0-9]{9}([ .,].*)?"
      form:
        en: "an ISMN: M or 9790, then 9 digits, without hyphens"
        fr: "un ISMN : M ou 9790, puis 9 chiffres, sans traits d'union"
  - {when: {indicator1: "3"}, check: {of: ["a"], checksum: ean}}
  - {use: source-goes-with-first-indicator-7}
conventions: [no-period-after-code]
examples:
  - "024 7#$a10.5555/pond.2025.014$2doi"
  - "024 2#$a9790900154323$q(partition)"
