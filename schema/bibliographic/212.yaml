# yaml-language-server: $schema=../metaschema.json
tag: "212"
label: {en: Variant access title, fr: Variante du titre}
definition:
  en: Held a title that readers might look for but that was not on the serial; use 246.
  fr: Contenait un titre susceptible d'être cherché, mais absent de la publication en série; on emploie la zone 246.
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Variant access title, fr: Variante du titre}, repeatable: false}
  "6": {use: linkage}
examples:
  - "212 1#$aPond Society quarterly"
history:
  - {year: 1993, change: obsolete, successor: "246", scope: serials}
