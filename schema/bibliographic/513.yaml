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
  "a":
    label: {en: Type of report, fr: Genre de rapport}
    definition:
      en: The kind of report in a few words, such as interim or annual.
      fr: Nature du rapport en quelques mots, par exemple provisoire ou annuel.
    repeatable: false
  "b":
    label: {en: Period covered, fr: Période de couverture}
    definition: {en: The dates on which the report gives an account., fr: Dates dont le rapport rend compte.}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A semicolon ends $a when $b follows., fr: Un point-virgule termine $a lorsque $b suit.}
examples:
  - "513 ##$aProgress report;$bApril 2023-March 2024."
