# yaml-language-server: $schema=../metaschema.json
tag: "034"
use: authority/034
subfields:
  without: ["7"]
  "g": {history: []}
  "0": {history: []}
  "3": {history: []}
history:
  - {year: 2011, change: new}
