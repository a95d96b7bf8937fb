# yaml-language-server: $schema=../metaschema.json
tag: "005"
use: bibliographic/005
examples:
  - "005 20240315142708.0"
