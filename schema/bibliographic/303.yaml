# yaml-language-server: $schema=../metaschema.json
tag: "303"
label: {en: Unit count, fr: Nombre d'unités}
definition:
  en: Held the number of items in a manuscript collection; use 300.
  fr: Contenait le nombre de pièces d'un fonds de manuscrits; on emploie la zone 300.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Unit count, fr: Nombre d'unités}, repeatable: false}
examples:
  - "303 ##$a340 items"
history:
  - {year: 1983, change: obsolete, successor: "300", scope: [usmarc, archives]}
