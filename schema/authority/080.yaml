# yaml-language-server: $schema=../metaschema.json
tag: "080"
use: bibliographic/080
definition:
  en: Where the heading classes in the Universal Decimal Classification.
  fr: Indice correspondant à la vedette dans la Classification décimale universelle.
indicator1:
  codes:
    "#": {history: []}
    "0": {history: []}
    "1": {history: []}
  history: []
examples:
  - "080 0#$a638.1$x(71)$22005"
history:
  - {year: 2009, change: new}
