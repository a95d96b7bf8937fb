# yaml-language-server: $schema=../metaschema.json
tag: "072"
use: bibliographic/072
indicator2:
  codes:
    "#": {use: no-information-provided}
  history: []
subfields:
  "2": {label: {en: Code source, fr: Source du code}}
