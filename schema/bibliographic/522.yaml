# yaml-language-server: $schema=../metaschema.json
tag: "522"
label: {en: Geographic Coverage Note, fr: Note sur la représentation géographique}
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Geographic coverage, fr: Représentation geographique}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Geographic coverage note, fr: Note sur la représentation géographique}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
