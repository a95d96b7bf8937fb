# yaml-language-server: $schema=../metaschema.json
tag: "506"
use: bibliographic/506
indicator1: {history: []}
subfields:
  without: ["0", "1"]
  "f": {history: []}
  "u": {history: []}
  "2": {history: []}
history:
  - {year: 2006, change: new}
