# yaml-language-server: $schema=../../metaschema.json
label:
  en: Thematic index code source codes
  fr: Codes sources des codes d'index thématique
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  mlati: >-
    Thematic Indexes Used in the Library of Congress/NACO Authority File (Compiled by the Music Library
    Association)
