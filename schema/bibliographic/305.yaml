# yaml-language-server: $schema=../metaschema.json
tag: "305"
label:
  en: Physical Description for Sound Recordings (Pre-AACR 2)
  fr: Description matérielle pour les enregistrements sonores (pré-RCAA 2)
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: extent, repeatable: false}
  "b": {use: other-physical-details}
  "c": {use: dimensions}
  "d": {label: {en: Microgroove or standard, fr: Microsillon ou normal}, repeatable: false}
  "e": {label: {en: "Stereophonic, monaural", fr: "Stéréophonique, monophonique"}, repeatable: false}
  "f": {label: {en: Number of tracks, fr: Numbre de pistes}, repeatable: false}
  "m": {use: serial-identification}
  "n": {use: matrix-and-or-take-number, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1993, change: obsolete, scope: music}
