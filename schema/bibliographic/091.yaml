# yaml-language-server: $schema=../metaschema.json
tag: "091"
label: {en: Microfilm Shelf Location, fr: Emplacement des microfilms sur les rayons}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Microfilm shelf location, fr: Emplacement des microfilms sur les rayons}
    repeatable: false
history:
  - {year: 1977, change: obsolete, scope: [usmarc, archives]}
