# yaml-language-server: $schema=../../metaschema.json
label:
  en: Access restriction term source codes
  fr: Codes sources des termes de restriction d'accès
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  cc: Creative Commons
  rs: Rights Statements
  star: Standardized terminology for access restriction (DLF/OCLC Registry of Digital Masters Working Group)
