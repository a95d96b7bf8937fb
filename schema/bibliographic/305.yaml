# yaml-language-server: $schema=../metaschema.json
tag: "305"
label:
  en: Physical description for sound recordings (pre-AACR 2)
  fr: Description matérielle pour les enregistrements sonores (pré-RCAA 2)
definition:
  en: Held the physical description of a sound recording under rules before AACR2; use 300.
  fr: >-
    Contenait la description matérielle d'un enregistrement sonore selon les règles antérieures aux RCAA2;
    on emploie la zone 300.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: extent, repeatable: false}
  "b": {use: other-physical-details}
  "c": {use: dimensions}
  "d": {label: {en: Microgroove or standard, fr: Microsillon ou normal}, repeatable: false}
  "e": {label: {en: "Stereophonic, monaural", fr: "Stéréophonique, monophonique"}, repeatable: false}
  "f": {label: {en: Number of tracks, fr: Nombre de pistes}, repeatable: false}
  "m": {use: serial-identification}
  "n": {use: matrix-and-or-take-number, repeatable: false}
  "6": {use: linkage}
examples:
  - "305 ##$a1 disc.$b33 1/3 rpm.$c12 in.$dmicrogroove.$estereophonic."
history:
  - {year: 1993, change: obsolete, successor: "300", scope: music}
