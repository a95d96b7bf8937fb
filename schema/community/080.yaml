# yaml-language-server: $schema=../metaschema.json
tag: "080"
label: {en: Universal Decimal Classification number, fr: Indice de la Classification décimale universelle}
definition:
  en: The Universal Decimal Classification number for the resource's field of activity.
  fr: Indice de la Classification décimale universelle correspondant au domaine d'activité de la ressource.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: udc-number, repeatable: true}
  "b": {use: item-number}
  "x": {use: common-auxiliary-subdivision}
  "2": {use: edition-identifier}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "080 ##$a794.1$x(714)"
