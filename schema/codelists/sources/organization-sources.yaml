# yaml-language-server: $schema=../../metaschema.json
label:
  en: Organization source codes
  fr: Codes sources des codes d'organisme
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  marcorg: marcorg
  oclcorg: oclcorg
