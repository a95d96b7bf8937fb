# yaml-language-server: $schema=../metaschema.json
tag: "270"
use: bibliographic/270
subfields:
  "f":
    label: {en: Title preceding attention name, fr: Title preceding attention name, machine_translated: true}
  "h":
    label: {en: Title following attention name, fr: Title following attention name, machine_translated: true}
  "4": {label: {en: Relator code, fr: Code de relation}, history: []}
