# yaml-language-server: $schema=../metaschema.json
tag: "301"
label: {en: "Hours, etc.", fr: "Heures, etc."}
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    "#": {en: Hours, fr: Heures}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Hours, fr: Heures de service}, repeatable: false}
  "b": {use: additional-information}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete}
