# yaml-language-server: $schema=../metaschema.json
tag: "517"
label: {en: Categories of Films Note (Archival), fr: Catégories de films dans les collections d'archives}
repeatable: false
indicator1:
  label: {en: Fiction specification, fr: Fiction specification, machine_translated: true}
  codes:
    "#": {use: undefined}
    "0": {en: Nonfiction, fr: Nonfiction, machine_translated: true}
    "1": {en: Fiction, fr: Oeuvre de fiction}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Different formats, fr: Formats divers}, repeatable: false}
  "b": {label: {en: Content descriptors, fr: Descripteurs de contenu}, repeatable: true}
  "c":
    label: {en: Additional animation techniques, fr: Techniques d'animation supplémentaires}
    repeatable: true
history:
  - {year: 1985, change: obsolete, scope: visual-materials}
