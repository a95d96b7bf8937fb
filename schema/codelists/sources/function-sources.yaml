# yaml-language-server: $schema=../../metaschema.json
label: {en: Function term source codes, fr: Codes sources des termes de fonction, machine_translated: true}
suffix: '(/.+|\.)?'
codes:
  dot: Dictionary of occupational titles
