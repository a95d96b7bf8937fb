# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: bibliographic/010
subfields:
  "z":
    label:
      en: Canceled or invalid LC control number
      fr: Canceled or invalid LC control number
      machine_translated: true
