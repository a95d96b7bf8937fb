# yaml-language-server: $schema=../metaschema.json
tag: "350"
label: {en: Price, fr: Le prix}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Price, fr: Prix}, repeatable: true}
  "b": {use: form-of-issue, repeatable: true}
  "6": {use: linkage}
history:
  - {year: 1983, change: obsolete, scope: [books, archives, music, visual-materials]}
  - {year: 1993, change: obsolete, scope: [computer-files, serials]}
