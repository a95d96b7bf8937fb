# yaml-language-server: $schema=../metaschema.json
tag: "301"
label: {en: Physical description for films (pre-AACR 2), fr: Description matérielle des films (pré-RCAA 2)}
definition:
  en: Held the physical description of a film under rules before AACR2; use 300.
  fr: Contenait la description matérielle d'un film selon les règles antérieures aux RCAA2; on emploie la zone 300.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Extent of item, fr: Nombre d'unités matérielles, machine_translated: true}
    repeatable: false
  "b": {use: sound-characteristics}
  "c": {use: color-characteristics}
  "d": {use: dimensions}
  "e": {use: accompanying-material, repeatable: false}
  "f": {label: {en: Speed, fr: Vitesse}, repeatable: false}
examples:
  - "301 ##$a14 min.$bsd.$ccolor.$d16 mm."
history:
  - {year: 1983, change: obsolete, successor: "300", scope: [usmarc, visual-materials]}
