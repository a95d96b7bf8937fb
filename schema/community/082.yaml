# yaml-language-server: $schema=../metaschema.json
tag: "082"
use: bibliographic/082
indicator1: {codes: {without: ["#", "2"]}}
indicator2:
  label: {en: Source of call number, fr: Source of call number, machine_translated: true}
  codes:
    "#": {formerly: []}
subfields:
  without: ["7"]
  "b": {formerly: []}
