# yaml-language-server: $schema=../metaschema.json
tag: "302"
label: {en: PAGE OR ITEM COUNT, fr: Nombre de pages}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Page count, fr: Nombre de pages}, repeatable: false}
history:
  - {year: 1990, change: obsolete, scope: books}
