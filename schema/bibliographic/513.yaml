# yaml-language-server: $schema=../metaschema.json
tag: "513"
label:
  en: Type of report and period covered note
  fr: Note sur le genre de rapport et la période de couverture
definition:
  en: Says whether a report is interim, final, annual or of another kind, and what span of time it reports on.
  fr: Précise si un rapport est provisoire, final, annuel ou d'un autre genre, et sur quelle période il porte.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Type of report, fr: Genre de rapport}, repeatable: false}
  "b": {label: {en: Period covered, fr: Période de couverture}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "513 ##$aProgress report;$bApril 2023-March 2024."
