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
    use: authority-record-control-number-or-standard-number
    history:
      - year: 2010
        change: redefined
        was:
          label:
            en: Authority record control number
            fr: Authority record control number
            machine_translated: true
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term}
  "3": {use: materials-specified}
  "4": {use: relationship-in-bibliographic-x00}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2007, change: new}
formerly:
  - label:
      en: Geographic Name/Area Name Entry
      fr: Geographic Name/Area Name Entry
      machine_translated: true
    history:
      - {change: obsolete, scope: can-marc}
