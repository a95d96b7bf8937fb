# yaml-language-server: $schema=../metaschema.json
tag: "043"
use: bibliographic/043
subfields:
  "c": {history: []}
  "0": {history: []}
history:
  - {year: 2011, change: new}
  - {year: 2020, change: changed, was: {repeatable: false}}
