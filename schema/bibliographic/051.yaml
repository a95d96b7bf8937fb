# yaml-language-server: $schema=../metaschema.json
tag: "051"
label:
  en: Library of Congress Copy, Issue, Offprint Statement
  fr: Mention d'exemplaire, de fascicule, de tiré à part de la Library of Congress
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: undefined
  formerly:
    - label: {en: Series call number, fr: Series call number, machine_translated: true}
      codes: {use: series-call-number}
      history:
        - {year: 1976, change: obsolete, scope: serials}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "c": {use: copy-information}
  "8": {use: field-link}
