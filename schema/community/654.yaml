# yaml-language-server: $schema=../metaschema.json
tag: "654"
use: bibliographic/654
subfields:
  without: ["4", "e"]
  "a": {repeatable: false}
