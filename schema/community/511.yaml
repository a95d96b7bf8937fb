# yaml-language-server: $schema=../metaschema.json
tag: "511"
use: bibliographic/511
indicator1:
  label: {en: Undefined, fr: Non défini}
  codes:
    without: ["0", "1", "2", "3"]
    "#": {label: {en: Undefined, fr: Non défini}, history: []}
  history: []
subfields: {without: ["3"]}
