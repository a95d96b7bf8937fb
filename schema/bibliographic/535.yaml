# yaml-language-server: $schema=../metaschema.json
tag: "535"
label: {en: Location of Originals/Duplicates Note, fr: "Note sur la localisation des originaux, des doubles"}
repeatable: true
indicator1:
  label: {en: Custodial role, fr: Custodial role, machine_translated: true}
  codes:
    "0":
      label: {en: Repository, fr: Service d'archives}
      history:
        - {year: 1984, change: obsolete, scope: archives}
    "1": {en: Holder of originals, fr: Détenteur des originaux}
    "2": {en: Holder of duplicates, fr: Détenteur des doubles}
    "3":
      label: {en: Holder of oral tapes, fr: Holder of oral tapes, machine_translated: true}
      history:
        - {year: 1984, change: obsolete, scope: archives}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Custodian, fr: Conservateur}, repeatable: false}
  "b": {label: {en: Postal address, fr: Adresse postale}, repeatable: true}
  "c": {label: {en: Country, fr: Pays}, repeatable: true}
  "d": {label: {en: Telecommunications address, fr: Adresse par télécommunications}, repeatable: true}
  "g": {use: repository-location-code}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
