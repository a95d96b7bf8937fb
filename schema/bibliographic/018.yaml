# yaml-language-server: $schema=../metaschema.json
tag: "018"
label: {en: Copyright Article-Fee Code, fr: Code pour les frais de droit d'auteur d'un article}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: copyright-article-fee-code, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
