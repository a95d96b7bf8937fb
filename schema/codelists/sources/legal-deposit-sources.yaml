# yaml-language-server: $schema=../../metaschema.json
label:
  en: Copyright and legal deposit number source codes
  fr: Codes sources des numéros de droit d'auteur et de dépôt légal
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  rocgpt: R.O.C. Government Publications Catalogue
