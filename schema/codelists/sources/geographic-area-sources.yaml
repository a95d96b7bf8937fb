# yaml-language-server: $schema=../../metaschema.json
label:
  en: Geographic area code and term source codes
  fr: Codes sources des codes et termes de régions géographiques
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  cagraq: cagraq
  ccga: Cadre de classement geographique actuel
  marcgac: MARC Code List for Geographic Areas
