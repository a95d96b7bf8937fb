# yaml-language-server: $schema=../../metaschema.json
label: {en: Function term source codes, fr: Codes sources des termes de fonction, machine_translated: true}
codes:
  dot: Dictionary of occupational titles
