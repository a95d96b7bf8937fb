# yaml-language-server: $schema=../metaschema.json
tag: "652"
label:
  en: Subject added entry - Reversed geographic
  fr: Vedette-matière - Nom géographique inversé
  machine_translated: true
definition:
  en: Held a subject heading for maps turned round to put the place first; places now go in 651.
  fr: Contenait une vedette-matière de carte inversée pour commencer par le lieu; les lieux vont maintenant en 651.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Geographic name or place element, fr: Nom géographique ou élément de lieu}
    repeatable: false
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
examples:
  - "652 ##$aOntario$xWetlands."
history:
  - {year: 1980, change: obsolete}
