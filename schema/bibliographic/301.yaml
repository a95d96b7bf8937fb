# yaml-language-server: $schema=../metaschema.json
tag: "301"
label: {en: Physical Description for Films (Pre-AACR 2), fr: DESCRIPTION MATÉRIELLE DES FILMS (pré-RCAA 2)}
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Extent of item, fr: nombre d'item}, repeatable: false}
  "b": {use: sound-characteristics}
  "c": {use: color-characteristics}
  "d": {use: dimensions}
  "e": {use: accompanying-material, repeatable: false}
  "f": {label: {en: Speed, fr: Vitesse}, repeatable: false}
history:
  - {year: 1983, change: obsolete, scope: [usmarc, visual-materials]}
