# yaml-language-server: $schema=../../metaschema.json
label:
  en: Availability status code source codes
  fr: Codes sources des codes d'état de disponibilité
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  onixas: ONIX Product Availability Codes List number 54
