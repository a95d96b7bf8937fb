# yaml-language-server: $schema=../../metaschema.json
label:
  en: Musical incipit scheme source codes
  fr: Codes sources des systèmes d'incipit musicaux
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  da: DARMS [Digital Alternate Representation of Musical Scores] code
  pe: Plaine & Easie Code (International Association of Music Libraries)
