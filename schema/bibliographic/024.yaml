# yaml-language-server: $schema=../metaschema.json
tag: "024"
label: {en: Other Standard Identifier, fr: Autre numéro ou code normalisé}
repeatable: true
indicator1:
  label: {en: Type of standard number or code, fr: Type of standard number or code, machine_translated: true}
  codes:
    "0": {en: International Standard Recording Code, fr: Code international normalisé d'enregistrement (ISRC)}
    "1": {en: Universal Product Code, fr: Code universel des produits (CUP)}
    "2": {en: International Standard Music Number, fr: Numéro international normalisé de la musique (ISMN)}
    "3": {en: International Article Number, fr: Numéro international des articles (EAN)}
    "4": {en: Serial Item and Contribution Identifier, fr: Serial Item and Contribution Identifier (SICI)}
    "7": {use: source-in-subfield-2}
    "8":
      en: Unspecified type of standard number or code
      fr: Unspecified type of standard number or code
      machine_translated: true
indicator2:
  label: {en: Difference indicator, fr: Difference indicator, machine_translated: true}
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
  "d": {use: additional-codes}
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {use: invalid-standard-number}
  "2": {label: {en: Source of number or code, fr: Source du numéro ou du code}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
