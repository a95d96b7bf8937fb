# yaml-language-server: $schema=../metaschema.json
tag: "755"
label: {en: Added entry - Physical characteristics, fr: Vedette secondaire - Caractéristiques physiques}
definition:
  en: Held terms for physical features such as bindings or photographic processes; use 655.
  fr: >-
    Contenait des termes de caractéristiques matérielles, comme les reliures ou les procédés
    photographiques; on emploie la zone 655.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Access term, fr: Terme d'accès}, repeatable: false}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "755 ##$aCyanotypes.$2gmgpc"
history:
  - {year: 1995, change: obsolete, successor: "655"}
