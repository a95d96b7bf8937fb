# yaml-language-server: $schema=../metaschema.json
tag: "301"
label: {en: "Hours, etc.", fr: "Heures, etc."}
definition:
  en: Held opening hours in the provisional format; 307 replaced it.
  fr: Contenait les heures d'ouverture dans le format provisoire; la zone 307 l'a remplacée.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Hours, fr: Heures}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Hours, fr: Heures}, repeatable: false}
  "b": {use: additional-information}
  "6": {use: linkage}
examples:
  - "301 ##$aTuesday to Saturday, 10:00-17:00."
history:
  - {year: 1993, change: obsolete, successor: "307"}
