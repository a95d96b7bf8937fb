# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: bibliographic/856
subfields:
  without: ["e"]
  "h":
    formerly:
      - label: {en: Processor of request, fr: Processor of request, machine_translated: true}
        history:
          - {year: 2020, change: obsolete}
  "l":
    formerly:
      - label: {en: Logon, fr: Logon, machine_translated: true}
        history:
          - {year: 2020, change: obsolete}
  "n":
    formerly:
      - label: {en: Name of location of host, fr: Name of location of host, machine_translated: true}
        history:
          - {year: 2020, change: obsolete}
  "r":
    formerly:
      - label: {en: Settings, fr: Settings, machine_translated: true}
        history:
          - {year: 2020, change: obsolete}
  "t":
    formerly:
      - label: {en: Terminal emulation, fr: Terminal emulation, machine_translated: true}
        history:
          - {year: 2020, change: obsolete}
  "8":
    history:
      - {year: 1991, change: new}
