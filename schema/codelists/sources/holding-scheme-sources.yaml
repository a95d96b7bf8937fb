# yaml-language-server: $schema=../../metaschema.json
label:
  en: Holding scheme source codes
  fr: Codes sources des systèmes de notation des fonds
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  iso10324: Holdings Statements-Summary Level (ISO 10324)
  z39-42: Serial Holdings Statements at the Summary Level (ANSI Z39.42) [replaced by Z39.44]
  z39-71: Holdings Statements for Bibliographic Items (ANSI/NISO Z39.71)
