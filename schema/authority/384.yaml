# yaml-language-server: $schema=../metaschema.json
tag: "384"
use: bibliographic/384
repeatable: false
subfields: {without: ["3"]}
history:
  - {year: 2010, change: new}
