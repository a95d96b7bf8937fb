# yaml-language-server: $schema=../metaschema.json
tag: "882"
label: {en: Replacement Record Information, fr: Information sur la substitution de notice}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Replacement title, fr: Substitution de titre}, repeatable: true}
  "i": {use: explanatory-text}
  "w":
    label:
      en: Replacement bibliographic record control number
      fr: Substitution du numéro de contrôle de notice bibliographique
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2007, change: new}
