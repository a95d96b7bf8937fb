# yaml-language-server: $schema=../metaschema.json
tag: "024"
use: bibliographic/024
indicator2:
  codes:
    "#":
      formerly:
        - label: {en: Undefined, fr: Undefined, machine_translated: true}
          history:
            - {year: 1993, change: obsolete}
subfields: {without: ["b"]}
