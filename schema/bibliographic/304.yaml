# yaml-language-server: $schema=../metaschema.json
tag: "304"
label: {en: Linear footage, fr: Métrage linéaire}
definition:
  en: Held the shelf length of a manuscript collection; use 300.
  fr: Contenait la longueur de rayonnage d'un fonds de manuscrits; on emploie la zone 300.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Linear footage, fr: Métrage linéaire}, repeatable: false}
examples:
  - "304 ##$a6 ft."
history:
  - {year: 1983, change: obsolete, successor: "300", scope: [usmarc, archives]}
