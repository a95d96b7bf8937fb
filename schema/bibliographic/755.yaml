# yaml-language-server: $schema=../metaschema.json
tag: "755"
label: {en: Added Entry - Physical Characteristics, fr: Vedette secondaire - Caractéristiques physiques}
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
history:
  - {year: 1995, change: obsolete}
