# yaml-language-server: $schema=../metaschema.json
tag: "555"
label: {en: Cumulative Index/Finding Aids Note, fr: Note d'index cumulatifs ou d'instruments de recherche}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "#": {en: Indexes, fr: Index}
    "0": {en: Finding aids, fr: Instruments de recherche}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Cumulative index/finding aids note, fr: Note d'index cumulatifs ou d'instruments de recherche}
    repeatable: false
  "b": {label: {en: Availability source, fr: Source d'acquisition}, repeatable: true}
  "c": {label: {en: Degree of control, fr: Niveau de contrôle}, repeatable: false}
  "d": {label: {en: Bibliographic reference, fr: Renvoi bibliographique}, repeatable: false}
  "u": {use: uri-in-notes}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
