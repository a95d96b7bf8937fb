# yaml-language-server: $schema=../metaschema.json
tag: "359"
label: {en: Rental Price, fr: Le prix de location}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Rental price, fr: Le prix de location}, repeatable: false}
history:
  - {year: 1983, change: obsolete, scope: visual-materials}
