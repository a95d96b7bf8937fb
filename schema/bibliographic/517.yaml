# yaml-language-server: $schema=../metaschema.json
tag: "517"
label: {en: Categories of films note (archival), fr: Catégories de films dans les collections d'archives}
definition:
  en: Held genre terms for archival films; use 655.
  fr: Contenait les termes de genre des films d'archives; on emploie la zone 655.
repeatable: false
indicator1:
  label: {en: Fiction specification, fr: Indication de fiction, machine_translated: true}
  codes:
    "#": {en: Undefined, fr: Non défini}
    "0": {en: Nonfiction, fr: Ouvrage non romanesque, machine_translated: true}
    "1": {en: Fiction, fr: Œuvre de fiction}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Different formats, fr: Formats divers}, repeatable: false}
  "b": {label: {en: Content descriptors, fr: Descripteurs de contenu}, repeatable: true}
  "c":
    label: {en: Additional animation techniques, fr: Techniques d'animation supplémentaires}
    repeatable: true
examples:
  - "517 0#$aShort$bNature"
history:
  - {year: 1985, change: obsolete, successor: "655", scope: visual-materials}
