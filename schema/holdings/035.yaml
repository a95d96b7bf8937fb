# yaml-language-server: $schema=../metaschema.json
tag: "035"
use: bibliographic/035
subfields:
  "z":
    label:
      en: Canceled or invalid control number
      fr: Canceled or invalid control number
      machine_translated: true
