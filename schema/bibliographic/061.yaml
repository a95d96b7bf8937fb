# yaml-language-server: $schema=../metaschema.json
tag: "061"
label:
  en: National Library of Medicine Copy Statement
  fr: Mention d'exemplaire de la National Library of Medicine
repeatable: true
indicator1: {use: undefined}
indicator2: {use: formerly-series-call-number}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "c": {use: copy-information}
  "8": {use: field-link}
