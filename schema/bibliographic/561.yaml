# yaml-language-server: $schema=../metaschema.json
tag: "561"
label: {en: Ownership and Custodial History, fr: Propriété et historique de la conservation}
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: History, fr: Historique}, repeatable: false}
  "b":
    label: {en: Time of collation, fr: Date de collation}
    repeatable: false
    history:
      - {year: 1997, change: obsolete}
  "u":
    use: uri
    history:
      - {year: 2010, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
