# yaml-language-server: $schema=../metaschema.json
tag: "544"
label:
  en: Location of Other Archival Materials Note
  fr: Note sur l'emplacement d'autres documents d'archives
repeatable: true
indicator1:
  label: {en: Relationship, fr: Relation}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Associated materials, fr: Documents associés}
    "1": {en: Related materials, fr: Documents connexes}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Custodian, fr: Conservateur}, repeatable: true}
  "b": {use: address}
  "c": {label: {en: Country, fr: Pays}, repeatable: true}
  "d": {label: {en: Title, fr: Titre}, repeatable: true}
  "e": {label: {en: Provenance, fr: Provenance des documents}, repeatable: true}
  "n": {use: note}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
