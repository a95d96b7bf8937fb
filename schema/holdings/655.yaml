# yaml-language-server: $schema=../metaschema.json
tag: "655"
use: bibliographic/655
indicator1: {history: []}
indicator2: {history: []}
subfields:
  without: ["5", "7"]
  "0": {history: []}
  "1": {history: []}
history:
  - {year: 2025, change: new, inferred: true}
