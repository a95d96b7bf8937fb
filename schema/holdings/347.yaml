# yaml-language-server: $schema=../metaschema.json
tag: "347"
use: bibliographic/347
subfields:
  "f": {history: []}
history:
  - {year: 2016, change: new}
