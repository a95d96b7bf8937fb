# yaml-language-server: $schema=../metaschema.json
tag: "080"
use: bibliographic/080
indicator1:
  codes:
    "#": {history: []}
    "0": {history: []}
    "1": {history: []}
  history: []
history:
  - {year: 2009, change: new}
