# yaml-language-server: $schema=../metaschema.json
tag: "544"
label:
  en: Location of other archival materials note
  fr: Note sur l'emplacement d'autres documents d'archives
definition:
  en: >-
    Points researchers to other archival material, either of the same origin but kept elsewhere, or of
    another origin but on the same matters.
  fr: >-
    Oriente le chercheur vers d'autres documents d'archives, soit de même provenance mais conservés
    ailleurs, soit d'une autre provenance mais touchant les mêmes activités.
repeatable: true
indicator1:
  label: {en: Relationship, fr: Relation}
  definition:
    en: 0 for material of the same origin in another repository; 1 for material of another origin in this one.
    fr: >-
      0 pour des documents de même provenance dans un autre dépôt; 1 pour des documents d'une autre
      provenance dans le même dépôt.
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
conventions: [final-punctuation-in-isbd]
examples:
  - "544 0#$dPond Life Society photographs;$aLakeside County Archives."
