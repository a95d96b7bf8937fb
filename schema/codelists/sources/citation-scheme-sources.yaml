# yaml-language-server: $schema=../../metaschema.json
label:
  en: Citation scheme source codes
  fr: Codes sources des systèmes de citation
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  bdlc: Bieber's dictionary of legal citation
  flr: Fundamentals of legal research
  glc: Guide to legal citation and sources of citation aid
  nlmrfbc: National Library of Medicine recommended formats for bibliographic citation
  publshr: Publisher
  ssrq: Swiss law sources (Sammlung Schweizerischer Rechtsquellen)
  usc: A Uniform system of citation
