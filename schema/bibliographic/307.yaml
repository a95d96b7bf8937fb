# yaml-language-server: $schema=../metaschema.json
tag: "307"
label: {en: "Hours, Etc.", fr: "Heures, etc."}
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
  "8": {use: field-link}
