# yaml-language-server: $schema=../metaschema.json
tag: "561"
use: bibliographic/561
subfields:
  "b":
    history:
      - {year: 1996, change: obsolete}
