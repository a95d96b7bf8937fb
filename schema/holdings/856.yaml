# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: bibliographic/856
subfields:
  without: ["e"]
  "8":
    history:
      - {year: 1991, change: new}
