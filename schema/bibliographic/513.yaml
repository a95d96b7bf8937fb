# yaml-language-server: $schema=../metaschema.json
tag: "513"
label:
  en: Type of Report and Period Covered Note
  fr: Note sur le genre de rapport et la période de couverture
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Type of report, fr: Genre de rapport}, repeatable: false}
  "b": {label: {en: Period covered, fr: Période de couverture}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
