# yaml-language-server: $schema=../metaschema.json
tag: "764"
label: {en: Rule Identification, fr: Identification de la règle}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Rule number, fr: Numéro de la règle}, repeatable: false}
  "i": {use: explanatory-text}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
