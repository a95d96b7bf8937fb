# yaml-language-server: $schema=../metaschema.json
tag: "382"
use: bibliographic/382
indicator2:
  label: {en: Undefined, fr: Non défini}
  codes:
    without: ["0", "1"]
    "#": {label: {en: Undefined, fr: Non défini}, history: []}
  history: []
subfields:
  without: ["3"]
  "0": {history: []}
