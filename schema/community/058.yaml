# yaml-language-server: $schema=../metaschema.json
tag: "058"
label:
  en: Other geographic classification code
  fr: Autre code de classification géographique
  machine_translated: true
definition:
  en: Held a place code from a scheme other than LC's; 052 now takes these, with $2.
  fr: >-
    Contenait un code de lieu tiré d'un autre système que celui de la LC; la zone 052 reçoit maintenant
    ces codes, avec $2.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: area-code}
  "b": {use: subarea-code}
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "058 ##$a24$b66$2local"
history:
  - {change: obsolete, successor: "052"}
