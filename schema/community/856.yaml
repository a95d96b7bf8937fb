# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: holdings/856
subfields:
  "g":
    formerly:
      - label: {en: Electronic name, fr: Electronic name, machine_translated: true}
        repeatable: true
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Electronic name - End of range
                fr: Electronic name - End of range
                machine_translated: true
          - {year: 2000, change: obsolete}
  "8": {history: []}
