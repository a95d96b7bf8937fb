# yaml-language-server: $schema=../metaschema.json
tag: "586"
label: {en: Awards Note, fr: Note sur les prix décernés}
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Awards, fr: Prix décernés}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Awards note, fr: Note sur les prix décernés}, repeatable: false}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
