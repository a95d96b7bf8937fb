# yaml-language-server: $schema=../metaschema.json
tag: "380"
use: bibliographic/380
subfields:
  without: ["3"]
  "0":
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Record control number, machine_translated: true}}
