# yaml-language-server: $schema=../../metaschema.json
label:
  en: Date and time scheme source codes
  fr: Codes sources des systèmes de date et d'heure
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  edtf: Extended Date/Time Format
  iso8601: ISO 8601, basic format
  marc: MARC 21 dates, as in 008/07-14
  temper: Temporal Enumerated Ranges (August 2007)
  w3cdtf: W3C Date and Time Formats
