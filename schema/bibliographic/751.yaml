# yaml-language-server: $schema=../metaschema.json
tag: "751"
use: heading
label: {en: Added Entry-Geographic Name, fr: Vedette secondaire - Nom géographique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: geographic-name}
  "e": {use: relator-term}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2019, change: new}
  "0":
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2007, change: new}
formerly:
  - label:
      en: Geographic Name/Area Name Entry
      fr: Geographic Name/Area Name Entry
      machine_translated: true
    history:
      - {change: obsolete, scope: can-marc}
