# yaml-language-server: $schema=../metaschema.json
tag: "555"
label: {en: Cumulative index/finding aids note, fr: Note d'index cumulatif ou d'instruments de recherche}
definition:
  en: >-
    Mentions an index that covers several volumes of a serial, or an inventory or other guide to an
    archival collection.
  fr: >-
    Mentionne un index couvrant plusieurs volumes d'une publication en série, ou un inventaire ou autre
    instrument de recherche d'un fonds d'archives.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#": {en: Indexes, fr: Index}
    "0": {en: Finding aids, fr: Instruments de recherche}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Cumulative index/finding aids note, fr: Note d'index cumulatif ou d'instruments de recherche}
    repeatable: false
  "b": {label: {en: Availability source, fr: Source d'acquisition}, repeatable: true}
  "c": {label: {en: Degree of control, fr: Niveau de contrôle}, repeatable: false}
  "d":
    label: {en: Bibliographic reference, fr: Référence bibliographique, machine_translated: true}
    repeatable: false
  "u": {use: uri-in-notes}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "555 ##$aVols. 1 (1987)-10 (1996) in v. 10, no. 4."
  - "555 0#$aRépertoire numérique détaillé en salle de consultation."
