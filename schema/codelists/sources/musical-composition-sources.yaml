# yaml-language-server: $schema=../../metaschema.json
label:
  en: Musical composition form code source codes
  fr: Codes sources des codes de forme de composition musicale
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  iamlmf: International Association of Music Libraries Musical forms codes
  marcmuscomp: MARC Form of Musical Composition Code List
