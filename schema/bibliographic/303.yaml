# yaml-language-server: $schema=../metaschema.json
tag: "303"
label: {en: Unit Count, fr: Nombre d'unités}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Unit count, fr: Nombre d'unités}, repeatable: false}
history:
  - {year: 1983, change: obsolete, scope: [usmarc, archives]}
