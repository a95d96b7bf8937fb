# yaml-language-server: $schema=../metaschema.json
tag: "016"
use: bibliographic/016
subfields:
  "z":
    label:
      en: Canceled or invalid control number
      fr: Canceled or invalid control number
      machine_translated: true
