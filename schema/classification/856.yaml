# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: holdings/856
indicator2:
  codes:
    "#": {history: []}
    "0": {history: []}
    "1": {history: []}
    "2": {history: []}
subfields:
  "g":
    formerly:
      - {use: uniform-resource-name}
  "8": {repeatable: false, history: []}
