# yaml-language-server: $schema=../metaschema.json
tag: "071"
label:
  en: National Agricultural Library Copy Statement
  fr: Mention d'exemplaire de la National Agricultural Library
repeatable: true
indicator1: {use: undefined}
indicator2: {use: formerly-series-call-number}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "c": {use: copy-information, repeatable: true}
  "8": {use: field-link}
