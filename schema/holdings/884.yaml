# yaml-language-server: $schema=../metaschema.json
tag: "884"
use: bibliographic/884
subfields:
  "g": {label: {en: Conversion date/time, fr: Conversion date/time, machine_translated: true}}
