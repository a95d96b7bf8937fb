# yaml-language-server: $schema=../../metaschema.json
label:
  en: Price type code source codes
  fr: Codes sources des codes de type de prix
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  onixpt: ONIX Price Type Codes List number 58
