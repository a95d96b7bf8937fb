# yaml-language-server: $schema=../metaschema.json
tag: "538"
use: bibliographic/538
subfields:
  "i": {history: []}
  "u": {history: []}
  "3": {history: []}
history:
  - {year: 2003, change: new}
