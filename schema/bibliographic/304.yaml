# yaml-language-server: $schema=../metaschema.json
tag: "304"
label: {en: Linear Footage, fr: Métrage linéaire}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Linear footage, fr: Métrage linéaire}, repeatable: false}
history:
  - {year: 1983, change: obsolete, scope: [usmarc, archives]}
