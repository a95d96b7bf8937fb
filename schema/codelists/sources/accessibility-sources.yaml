# yaml-language-server: $schema=../../metaschema.json
label:
  en: Accessibility content source codes
  fr: Codes sources du contenu d'accessibilité
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  sapdv: >-
    Schema.org Accessibility Properties for Discoverability Vocabulary (Accessibility Discoverability
    Vocabulary for Schema.org Community Group)
