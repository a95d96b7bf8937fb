# yaml-language-server: $schema=../metaschema.json
tag: "035"
use: authority/035
conventions: [no-period-added]
examples:
  - "035 ##$a(CaOTU)4417902"
  - "035 ##$a(CaQMBN)0000562314$z(CaQMBN)0000498871"
