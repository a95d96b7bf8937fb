# yaml-language-server: $schema=../metaschema.json
tag: "852"
use: bibliographic/852
indicator1:
  codes:
    "7":
      history:
        - {year: 1993, change: new}
