# yaml-language-server: $schema=../metaschema.json
tag: "522"
use: bibliographic/522
repeatable: false
indicator1:
  codes:
    "#": {en: No information provided, fr: Aucune indication fournie}
subfields:
  "a": {label: {en: Geographic area note, fr: Geographic area note, machine_translated: true}}
